// From a unit of a voice back to the recording that it was cut from.
import { nearestIndex, PHONE_TIER, phoneItems } from '../../../common/annotation.ts'
import type { Place } from '../../../common/api/outputs.ts'
import type { VoiceUnit } from '../../../common/api/speak.ts'
import { UserError } from '../../../common/errors.ts'
import { clamp } from '../../../common/numbers.ts'
import { secondsToSample } from '../../../common/time.ts'
import { t } from '../../app/i18n.ts'
import { useNotices } from '../../app/notices.ts'
import { usePlayer } from '../../app/player.ts'
import { useCorpus } from '../../corpus/corpus.ts'
import { useEditor } from '../../editor/editor.ts'
import { openInLabel } from '../../label/navigation.ts'
import { showInListen } from '../shown-view.ts'

/** Enough to hear the word that a unit is in. */
const CONTEXT_SECONDS = 0.3

type Recorded = Pick<VoiceUnit, 'stem' | 'recordedStart' | 'recordedEnd'>

export const recordingOf = ({ stem }: Recorded) => useCorpus().rows.find((row) => row.stem === stem)

export function placeOf(unit: Recorded, contextSeconds = 0): Place {
  const row = recordingOf(unit)
  if (!row)
    throw new UserError(`The project has no utterance ${unit.stem}. The voice may come from another project.`)
  const sampleAt = (seconds: number) => secondsToSample(clamp(seconds, 0, row.seconds), row.sampleRate)
  return {
    utteranceId: row.id,
    stem: row.stem,
    sampleRate: row.sampleRate,
    startSample: sampleAt(unit.recordedStart - contextSeconds),
    endSample: sampleAt(unit.recordedEnd + contextSeconds),
  }
}

export function hearRecorded(unit: Recorded, isAlone = false): Promise<void> {
  const place = placeOf(unit, isAlone ? 0 : CONTEXT_SECONDS)
  return usePlayer().playPlace(place, place)
}

/** Shows the unit in the editor, with one of its boundaries selected. */
export async function openBoundary(unit: VoiceUnit, edge: 'startSample' | 'endSample'): Promise<void> {
  const [place, editor] = [placeOf(unit), useEditor()]
  await openInLabel(place.utteranceId, place)
  if (editor.shownId !== place.utteranceId) return
  const items = phoneItems(editor.scene!)
  const index = nearestIndex(items, place[edge])
  // The ends of a recording are no boundaries, so there the unit stays selected.
  if (index > 0 && place[edge] < editor.scene!.sampleCount)
    editor.select({ kind: 'boundary', tier: PHONE_TIER, index })
  useNotices().tell(t('Correct it and come back, and the sentence plays again.'), {
    title: t('Back to Listen'),
    run: () => showInListen('speak'),
  })
}
