// The two ways to get at a track's samples.
import workletUrl from './capture-worklet.ts?worker&url'
import type { Chunk } from './tape.ts'

export interface Tap {
  sampleRate: number
  close(): void
}

declare const MediaStreamTrackProcessor:
  | (new (init: { track: MediaStreamTrack; maxBufferSize: number }) => {
      readable: ReadableStream<AudioData>
    })
  | undefined

/** Of 10 ms each. They wait for a page that is busy. */
const QUEUED_BLOCKS = 3000

/** Reads the device's own blocks, at the device's own clock. */
function tapTrack(
  track: MediaStreamTrack,
  channelCount: number,
  onChunk: (chunk: Chunk) => void,
): Tap | undefined {
  const { sampleRate } = track.getSettings()
  if (typeof MediaStreamTrackProcessor === 'undefined' || !sampleRate) return undefined
  const reader = new MediaStreamTrackProcessor({ track, maxBufferSize: QUEUED_BLOCKS }).readable.getReader()

  async function readAll(): Promise<void> {
    for (let block; (block = (await reader.read()).value); block.close()) {
      // A device that changes its format counts as one that has stopped.
      if (block.sampleRate !== sampleRate || block.numberOfChannels < channelCount) return track.stop()
      const chunk = Array.from({ length: channelCount }, () => new Float32Array(block!.numberOfFrames))
      for (const [planeIndex, samples] of chunk.entries())
        block.copyTo(samples, { planeIndex, format: 'f32-planar' })
      onChunk(chunk)
    }
  }
  readAll().catch(() => track.stop())
  return { sampleRate, close: () => void reader.cancel().catch(() => undefined) }
}

/** Web Audio runs at the output's clock, and drops input without a word when it falls behind. */
async function tapWorklet(
  track: MediaStreamTrack,
  channelCount: number,
  onChunk: (chunk: Chunk) => void,
): Promise<Tap> {
  // At the device's own rate nothing is interpolated.
  const context = new AudioContext({ sampleRate: track.getSettings().sampleRate, latencyHint: 'playback' })
  try {
    await context.audioWorklet.addModule(workletUrl)
    const capture = new AudioWorkletNode(context, 'capture', {
      numberOfOutputs: 0,
      channelCount,
      channelCountMode: 'explicit',
      channelInterpretation: 'discrete',
    })
    const source = context.createMediaStreamSource(new MediaStream([track]))
    source.connect(capture)
    capture.port.onmessage = ({ data }: MessageEvent<Chunk>) => onChunk(data)
    void context.resume()
    return {
      sampleRate: context.sampleRate,
      close() {
        capture.port.onmessage = null
        source.disconnect()
        void context.close()
      },
    }
  } catch (error) {
    void context.close()
    throw error
  }
}

export const openTap: typeof tapWorklet = async (...args) => tapTrack(...args) ?? tapWorklet(...args)
