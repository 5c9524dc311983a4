// The sheet's spectrograms. A few are fetched at a time, so cells that are scrolled past cost nothing.
import { computed } from 'vue'
import type { Hit } from '../../common/api/search.ts'
import { fetchAudio } from '../app/api.ts'
import { useWrites } from '../app/writes.ts'
import { spectrogramPicture } from '../spectrogram/picture.ts'
import { analysis, SLIDERS } from '../spectrogram/settings.ts'
import { isDark } from '../widgets/theme.ts'
import { windowOf } from './sheet-geometry.ts'

const COLUMNS = 256
const MOST_AT_ONCE = 4
const MOST_KEPT = 200

export interface CellPicture {
  image: OffscreenCanvas
  /** Fewer than the window's at the end of a recording. */
  sampleCount: number
}

const kept = new Map<string, CellPicture>()
const waiting: (() => void)[] = []
let runningCount = 0

/** An import may have changed the sound. */
const look = computed(() =>
  JSON.stringify([
    analysis.value,
    SLIDERS.rangeDb.setting.value,
    SLIDERS.contrast.setting.value,
    isDark.value,
    useWrites().version,
  ]),
)

/** Changes whenever the hit's picture would. */
export const pictureKey = (hit: Hit): string => JSON.stringify([hit.utteranceId, windowOf(hit)]) + look.value

async function inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
  if (runningCount < MOST_AT_ONCE) runningCount++
  else await new Promise<void>((resolve) => waiting.push(resolve))
  try {
    return await work()
  } finally {
    const next = waiting.shift()
    if (next) next()
    else runningCount--
  }
}

/** Undefined if it was no longer wanted when its turn came. */
export async function pictureOf(hit: Hit, isWanted: () => boolean): Promise<CellPicture | undefined> {
  const key = pictureKey(hit)
  const picture =
    kept.get(key) ??
    (await inTurn(async () => {
      if (!isWanted()) return undefined
      const { speech } = await fetchAudio(hit.utteranceId, windowOf(hit))
      if (!isWanted()) return undefined
      return { image: await spectrogramPicture(speech, hit.sampleRate, COLUMNS), sampleCount: speech.length }
    }))
  if (!picture || !isWanted()) return undefined
  kept.delete(key)
  kept.set(key, picture)
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!)
  return picture
}
