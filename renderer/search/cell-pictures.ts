// Small spectrograms, for sheets and lists. A few are fetched at a time, so cells that are scrolled past cost nothing.
import { computed, ref, shallowRef, watch } from 'vue'
import type { Place } from '../../common/api/outputs.ts'
import { messageOf } from '../../common/errors.ts'
import { peaksOf } from '../../common/peaks.ts'
import { fetchAudio } from '../app/api.ts'
import { fromServer } from '../app/server-text.ts'
import { useWrites } from '../app/writes.ts'
import { spectrogramPicture } from '../spectrogram/picture.ts'
import { analysis, SLIDERS } from '../spectrogram/settings.ts'
import { isDark } from '../widgets/theme.ts'

const COLUMNS = 256
const MOST_AT_ONCE = 4
const MOST_KEPT = 200

export interface CellPicture {
  image: OffscreenCanvas
  /** Fewer than the window's at the end of a recording. */
  sampleCount: number
  /** A low and a high of the wave for each column. */
  peaks: Float32Array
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

/** Changes whenever the picture would. */
const pictureKey = ({ utteranceId, startSample, endSample }: Place) =>
  [utteranceId, startSample, endSample, look.value].join()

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
async function pictureOf(place: Place, isWanted: () => boolean): Promise<CellPicture | undefined> {
  const key = pictureKey(place)
  const picture =
    kept.get(key) ??
    (await inTurn(async () => {
      if (!isWanted()) return undefined
      const { speech } = await fetchAudio(place.utteranceId, place)
      if (!isWanted()) return undefined
      const peaks = peaksOf(speech, 0, speech.length, COLUMNS)
      return {
        image: await spectrogramPicture(speech, place.sampleRate, COLUMNS),
        sampleCount: speech.length,
        peaks,
      }
    }))
  if (!picture || !isWanted()) return undefined
  kept.delete(key)
  kept.set(key, picture)
  if (kept.size > MOST_KEPT) kept.delete(kept.keys().next().value!)
  return picture
}

/** The picture of a stretch once it has come, or why it cannot be had. */
export function usePicture(place: () => Place) {
  const picture = shallowRef<CellPicture>()
  const problem = ref('')
  watch(
    () => pictureKey(place()),
    async (_, __, onCleanup) => {
      let isWanted = true
      onCleanup(() => (isWanted = false))
      picture.value = undefined
      const outcome = await pictureOf(place(), () => isWanted).catch(messageOf)
      if (!isWanted) return
      problem.value = typeof outcome === 'string' ? fromServer(outcome) : ''
      if (typeof outcome !== 'string') picture.value = outcome
    },
    { immediate: true },
  )
  return { picture, problem }
}
