import type { Span } from '../../../common/annotation.ts'
import { withoutDrift } from '../../../common/drift.ts'
import { amplitudeOf } from '../../../common/peaks.ts'
import { fetchAudio } from '../../app/api.ts'
import { blocksOver, widened, type Block, type Extent } from './blocks.ts'
import { PartCache } from './part-cache.ts'

export type Channel = 'speech' | 'lx'

/** Room for the drift filter to settle, and for windows that reach over a block's edge. */
const MARGIN_SECONDS = 0.5
const BLOCKS_KEPT = 8

interface Part {
  firstSample: number
  channels: Partial<Record<Channel, { samples: Float32Array<ArrayBuffer>; amplitude: number }>>
}

/** The speech of one recording, and its Lx with the drift removed. */
export class Samples {
  readonly blocks: PartCache<Block, Part>
  readonly #id: number
  readonly #extent: Extent

  constructor(id: number, extent: Extent) {
    this.#id = id
    this.#extent = extent
    this.blocks = new PartCache(BLOCKS_KEPT, (blocks) =>
      Promise.all(blocks.map((block) => this.#fetch(block))),
    )
  }

  has(span: Span): boolean {
    return blocksOver(span, this.#extent).every((block) => this.blocks.get(block))
  }

  /** Of the blocks at hand. */
  amplitude(channel: Channel): number {
    return Math.max(0, ...this.blocks.all().map(({ channels }) => channels[channel]?.amplitude ?? 0))
  }

  /** Whole samples. What has not arrived, or lies outside the recording, is zero. Do not write to it. */
  read(channel: Channel, { startSample, endSample }: Span): Float32Array<ArrayBuffer> {
    const pieces = blocksOver({ startSample, endSample }, this.#extent).flatMap((block) => {
      const part = this.blocks.get(block)
      const samples = part?.channels[channel]?.samples
      if (!part || !samples) return []
      const from = Math.max(startSample, part.firstSample)
      return {
        at: from - startSample,
        samples: samples.subarray(from - part.firstSample, endSample - part.firstSample),
        block,
      }
    })
    const whole = pieces.find(({ samples }) => samples.length === endSample - startSample)
    if (whole) return whole.samples
    const joined = new Float32Array(endSample - startSample)
    pieces.forEach(({ at, samples, block }, position) => {
      // Where two blocks overlap, each gives its own stretch.
      const skipped = position === 0 ? 0 : block.startSample - startSample - at
      joined.set(samples.subarray(skipped), at + skipped)
    })
    return joined
  }

  /** Any stretch, in view or not. */
  async fetch(channel: Channel, span: Span): Promise<Float32Array<ArrayBuffer>> {
    const { firstSample, channels } = await this.#fetch(span)
    return channels[channel]!.samples.subarray(span.startSample - firstSample, span.endSample - firstSample)
  }

  async #fetch(span: Span): Promise<Part> {
    const { sampleRate, sampleCount } = this.#extent
    const wide = widened(span, MARGIN_SECONDS * sampleRate, sampleCount)
    const { speech, lx } = await fetchAudio(this.#id, wide)
    const measured = (samples: Float32Array<ArrayBuffer>) => ({ samples, amplitude: amplitudeOf(samples) })
    return {
      firstSample: wide.startSample,
      channels: { speech: measured(speech), lx: lx && measured(withoutDrift(lx, sampleRate)) },
    }
  }
}
