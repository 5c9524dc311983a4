import { MAX_TAKE_SECONDS } from '../../common/prompts.ts'
import { msToSamples } from '../../common/time.ts'

/** The same stretch of each of the device's channels. */
export type Chunk = Float32Array[]

/** Kept from before the key that starts a take and after the one that ends it, as people speak and press at once. */
export const MARGIN_MS = 250

export interface Capture {
  channels: Float32Array[]
  isCutShort: boolean
}

/** Cuts takes from a running stream. It counts samples, since a page's timers lag. */
export class Tape {
  readonly #sampleRate: number
  readonly #margin: number
  #chunks: Chunk[] = []
  #length = 0
  #take?: { start: number; end: number; isEnding: boolean; deliver(capture: Capture): void }

  constructor(sampleRate: number) {
    this.#sampleRate = sampleRate
    this.#margin = msToSamples(MARGIN_MS, sampleRate)
  }

  /** Since the take was started. */
  get seconds(): number {
    return this.#take ? (this.#length - this.#take.start) / this.#sampleRate : 0
  }

  add(chunk: Chunk): void {
    this.#chunks.push(chunk)
    this.#length += chunk[0]!.length
    if (this.#take) return void (this.#length >= this.#take.end && this.#deliver(false))
    while (this.#length - this.#chunks[0]![0]!.length >= this.#margin)
      this.#length -= this.#chunks.shift()![0]!.length
  }

  /** Gives the take once it has ended, which it does by itself after `seconds`. */
  record(seconds = MAX_TAKE_SECONDS): Promise<Capture> {
    const start = this.#length
    const end = start + msToSamples(1000 * seconds, this.#sampleRate)
    return new Promise((deliver) => (this.#take = { start, end, isEnding: false, deliver }))
  }

  finish(): void {
    if (this.#take)
      Object.assign(this.#take, {
        end: Math.min(this.#take.end, this.#length + this.#margin),
        isEnding: true,
      })
  }

  /** Ends the take with what there is. One that lacked only its margin is whole. */
  breakOff(): void {
    if (this.#take) this.#deliver(!this.#take.isEnding)
  }

  #deliver(isCutShort: boolean): void {
    const { start, end, deliver } = this.#take!
    const channels = (this.#chunks[0] ?? []).map((_, index) => {
      const samples = new Float32Array(this.#length)
      let at = 0
      for (const chunk of this.#chunks) {
        samples.set(chunk[index]!, at)
        at += chunk[index]!.length
      }
      return samples.subarray(Math.max(0, start - this.#margin), end)
    })
    this.#take = undefined
    deliver({ channels, isCutShort })
  }
}
