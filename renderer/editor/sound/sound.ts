import type { Span } from '../../../common/annotation.ts'
import type { UtteranceDetail } from '../../../common/api/outputs.ts'
import type { ClosureCorrections } from '../../../common/closures.ts'
import { call, fetchOutline } from '../../app/api.ts'
import { SHOWN } from '../layout.ts'
import { lengthOf, type Axis } from '../view.ts'
import { blockLength, blocksOver, LONGEST_DETAIL_SECONDS, widened, type Block } from './blocks.ts'
import { PartCache } from './part-cache.ts'
import { Samples } from './samples.ts'
import { Spectra } from './spectra.ts'

const TRACKS_KEPT = 16
/** Blocks are fetched this share of the view before they come into it. */
const READ_AHEAD_SHARE = 0.25
const WHOLE = { key: 'whole' }

type TrackRoute = 'glottis/get' | 'contours/intensity' | 'contours/formants'

const trackCache = <Route extends TrackRoute>(route: Route, id: number) =>
  new PartCache(TRACKS_KEPT, (blocks: Block[]) =>
    Promise.all(
      blocks.map(({ startSample, endSample }) => call(route, { id, startSample, endSample } as never)),
    ),
  )

/** One recording and all that is worked out from it, fetched as the view needs it. */
export class Sound {
  readonly sampleRate: number
  readonly sampleCount: number
  readonly hasLx: boolean
  readonly samples: Samples
  readonly spectra: Spectra
  readonly glottis
  readonly intensity
  readonly formants
  readonly #outline
  #corrections: string
  #latestAxis?: Axis

  constructor({ id, annotation, hasLx, closureCorrections }: UtteranceDetail) {
    this.sampleRate = annotation.sampleRate
    this.sampleCount = annotation.sampleCount
    this.hasLx = hasLx
    this.samples = new Samples(id, this)
    this.spectra = new Spectra(this.samples, this)
    this.glottis = trackCache('glottis/get', id)
    this.intensity = trackCache('contours/intensity', id)
    this.formants = trackCache('contours/formants', id)
    this.#outline = new PartCache(1, async () => [await fetchOutline(id)])
    this.#corrections = JSON.stringify(closureCorrections)
  }

  get whole(): Span {
    return { startSample: 0, endSample: this.sampleCount }
  }

  get isOneBlock(): boolean {
    return this.sampleCount <= blockLength(this.sampleRate)
  }

  /** Only a recording of several blocks has one. */
  get outline(): Float32Array | undefined {
    return this.#outline.get(WHOLE)
  }

  get problem(): string {
    const caches = [
      this.samples.blocks,
      this.spectra.tiles,
      this.glottis,
      this.intensity,
      this.formants,
      this.#outline,
    ]
    return caches.find(({ problem }) => problem)?.problem ?? ''
  }

  showsDetail(view: Span): boolean {
    return lengthOf(view) <= LONGEST_DETAIL_SECONDS * this.sampleRate
  }

  /** The parts of a track that have arrived for a stretch. */
  partsOf<Part>(cache: PartCache<Block, Part>, span: Span): Part[] {
    return this.showsDetail(span) ? blocksOver(span, this).flatMap((block) => cache.get(block) ?? []) : []
  }

  /** The pitch follows the corrections that the project holds. */
  noteStored(corrections: ClosureCorrections): void {
    const stored = JSON.stringify(corrections)
    if (stored !== this.#corrections) this.glottis.renew()
    this.#corrections = stored
  }

  /** Starts on all that a view needs, and gives up what earlier views did. Resolves with the spectrogram. */
  async prepare(axis: Axis): Promise<void> {
    this.#latestAxis = axis
    const blocks = this.#blocksFor(widened(axis, READ_AHEAD_SHARE * lengthOf(axis), this.sampleCount), axis)
    const tiles = this.#tilesFor(axis)
    const samples = this.samples.blocks.want(blocks)
    for (const cache of this.#tracksShown()) void cache.want(blocks)
    if (!this.isOneBlock) void this.#outline.want([WHOLE])
    if (!this.samples.has(axis)) await samples
    if (axis !== this.#latestAxis) return
    await this.spectra.tiles.want(this.samples.has(axis) ? tiles : [])
  }

  isReadyFor(axis: Axis): boolean {
    if (this.samples.blocks.problem) return true
    const blocks = this.#blocksFor(axis, axis)
    return (
      [this.samples.blocks, ...this.#tracksShown()].every((cache) => cache.isSettled(blocks)) &&
      this.spectra.tiles.isSettled(this.#tilesFor(axis)) &&
      (this.isOneBlock || this.#outline.isSettled([WHOLE]))
    )
  }

  #blocksFor(span: Span, view: Span): Block[] {
    return this.showsDetail(view) ? blocksOver(span, this) : []
  }

  #tilesFor(axis: Axis) {
    return SHOWN.spectrum.value && this.showsDetail(axis) ? this.spectra.asksFor(axis) : []
  }

  /** Snapping and nudging need the closures, whatever is shown. */
  #tracksShown() {
    return [
      this.glottis,
      ...(SHOWN.intensity.value ? [this.intensity] : []),
      ...(SHOWN.formants.value ? [this.formants] : []),
    ]
  }
}
