// Runs on the audio thread, and hands the page every sample as it came.
declare class AudioWorkletProcessor {
  readonly port: MessagePort
}
declare function registerProcessor(name: string, processor: typeof AudioWorkletProcessor): void

/** Eight of the 128-sample blocks in which sound comes. */
const CHUNK_SAMPLES = 1024

class Capture extends AudioWorkletProcessor {
  chunk: Float32Array<ArrayBuffer>[] = []
  filled = 0

  process([input = []]: Float32Array[][]): boolean {
    if (input.length === 0) return true
    if (this.filled === 0) this.chunk = input.map(() => new Float32Array(CHUNK_SAMPLES))
    this.chunk.forEach((channel, index) => channel.set(input[index]!, this.filled))
    this.filled = (this.filled + input[0]!.length) % CHUNK_SAMPLES
    if (this.filled === 0)
      this.port.postMessage(
        this.chunk,
        this.chunk.map(({ buffer }) => buffer),
      )
    return true
  }
}

registerProcessor('capture', Capture)

export {}
