import { indexAt, type Span } from '../../common/annotation.ts'
import type { Place } from '../../common/api/outputs.ts'
import { msToSamples } from '../../common/time.ts'
import { fetchAudio } from '../app/api.ts'
import { usePlayer } from '../app/player.ts'
import { useEditor } from '../editor/editor.ts'
import { openInLabel } from '../label/navigation.ts'

const GAP_MS = 300
const CONTEXT_MS = 200

/** Shows a place in the editor. The boundary at `sample` is selected, if the tier has one there. */
export async function openPlace(id: number, span: Span, sample?: number, tierName = 'phones'): Promise<void> {
  const editor = useEditor()
  await openInLabel(id, span)
  if (sample === undefined || editor.isLoading || editor.utteranceId !== id) return
  const { tiers } = editor.annotation!
  const tier = tiers.findIndex(({ name }) => name === tierName)
  const items = tiers[tier]?.items ?? []
  const index = indexAt(items, sample)
  if (sample > 0 && items[index]?.sample === sample) editor.select({ kind: 'boundary', tier, index })
}

export function withContext(place: Place): Place {
  const context = msToSamples(CONTEXT_MS, place.sampleRate)
  return {
    ...place,
    startSample: Math.max(0, place.startSample - context),
    endSample: place.endSample + context,
  }
}

/** Plays a place with a silence at each cut, since two placings of a boundary sound the same until it is cut there. */
export function hearCut(place: Place, cutSamples: number[]): Promise<void> {
  const { utteranceId, sampleRate, startSample } = place
  const gap = msToSamples(GAP_MS, sampleRate)
  const samples = fetchAudio(utteranceId, place).then(({ speech }) => {
    const cuts = cutSamples.map((sample) => sample - startSample).filter((at) => at > 0 && at < speech.length)
    const spaced = new Float32Array(speech.length + cuts.length * gap)
    ;[0, ...cuts].forEach((from, part) => spaced.set(speech.subarray(from, cuts[part]), from + part * gap))
    return spaced
  })
  return usePlayer().play(samples, { sampleRate, isOnce: true })
}
