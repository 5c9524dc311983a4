import { shallowReactive } from 'vue'
import type { Span } from '../../../common/annotation.ts'
import type { Spectrogram, SpectrogramSettings } from '../../../common/spectrogram.ts'
import { msToSamples } from '../../../common/time.ts'
import { computeInWorker } from '../../spectrogram/compute.ts'
import { analysis } from '../../spectrogram/settings.ts'
import { stepFor, TILE_COLUMNS, tilesOver, type Tile } from '../../spectrogram/tile-geometry.ts'
import { lengthOf, type Axis } from '../view.ts'
import { blockLength, blocksOver, type Extent } from './blocks.ts'
import { PartCache } from './part-cache.ts'
import type { Samples } from './samples.ts'

const TILES_KEPT = 64

interface Ask extends Tile {
  key: string
  settings: SpectrogramSettings
  /** One coarse tile over a whole block. It sets the shading, and stands in for tiles still to come. */
  isSurvey: boolean
}

/** It has one column more than the tile at each end, so that neighbours blend. */
export interface ComputedTile extends Ask {
  spectrogram: Spectrogram
}

const nameOf = ({ windowMs, maxHz }: SpectrogramSettings) => `${windowMs}/${maxHz}`

/** The spectrogram of one recording, in the user's present settings. */
export class Spectra {
  readonly tiles = new PartCache<Ask, ComputedTile>(TILES_KEPT, (asks) => this.#compute(asks))
  readonly #loudestDb = shallowReactive(new Map<string, number>())
  readonly #samples: Samples
  readonly #extent: Extent

  constructor(samples: Samples, extent: Extent) {
    this.#samples = samples
    this.#extent = extent
  }

  /** Full ink is the loudest of all the blocks seen, so a silence does not darken when zoomed into. */
  get fullDb(): number {
    return this.#loudestDb.get(nameOf(analysis.value)) ?? 0
  }

  asksFor(axis: Axis): Ask[] {
    const [settings, { sampleRate }] = [analysis.value, this.#extent]
    const ask = (tile: Tile, isSurvey: boolean): Ask => {
      const key = [nameOf(settings), isSurvey || tile.stepSamples, tile.startSample].join('/')
      return { ...tile, key, settings, isSurvey }
    }
    const stepSamples = Math.min(
      stepFor(lengthOf(axis) / axis.widthPx, msToSamples(settings.windowMs, sampleRate)),
      blockLength(sampleRate) / TILE_COLUMNS,
    )
    return [
      ...blocksOver(axis, this.#extent).map((block) =>
        ask({ ...block, stepSamples: lengthOf(block) / TILE_COLUMNS }, true),
      ),
      ...tilesOver(axis, stepSamples).map((tile) => ask(tile, false)),
    ]
  }

  /** In the order of drawing: where a tile is still to come, others that cover its place go under the rest. */
  tilesFor(axis: Axis): ComputedTile[] {
    const asks = this.asksFor(axis).filter(({ isSurvey }) => !isSurvey)
    const missing = asks.filter((ask) => !this.tiles.get(ask))
    const overlaps = (a: Span, b: Span) => a.startSample < b.endSample && b.startSample < a.endSample
    const standIns = this.tiles
      .all()
      .filter((tile) => nameOf(tile.settings) === nameOf(analysis.value) && overlaps(tile, axis))
      .filter((tile) => missing.some((ask) => overlaps(tile, ask)))
      .sort((a, b) => b.stepSamples - a.stepSamples)
    return [...standIns, ...asks.flatMap((ask) => this.tiles.get(ask) ?? [])]
  }

  async #compute(asks: Ask[]): Promise<ComputedTile[]> {
    const { sampleRate } = this.#extent
    const spectrograms = await computeInWorker(
      asks.map(({ startSample, endSample, stepSamples, settings }) => {
        const reach = Math.ceil(stepSamples) + msToSamples(settings.windowMs, sampleRate) + 1
        const samples = this.#samples.read('speech', {
          startSample: startSample - reach,
          endSample: endSample + reach,
        })
        // Sample n is drawn at n, which is half a sample before the middle of the window round it.
        const first = reach - stepSamples + 0.5
        const columns = TILE_COLUMNS + 2
        return [
          samples,
          sampleRate,
          { startSample: first, endSample: first + columns * stepSamples, columns },
          settings,
        ]
      }),
    )
    return asks.map((ask, at) => {
      const [spectrogram, name] = [spectrograms[at]!, nameOf(ask.settings)]
      if (ask.isSurvey)
        this.#loudestDb.set(name, Math.max(spectrogram.loudestDb, this.#loudestDb.get(name) ?? -Infinity))
      return { ...ask, spectrogram }
    })
  }
}
