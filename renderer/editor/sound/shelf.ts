import type { UtteranceDetail } from '../../../common/api/outputs.ts'
import { Sound } from './sound.ts'

/** The open one, the last, and the next. */
const SOUNDS_KEPT = 3

const sounds = new Map<string, Sound>()

/** The sound of an utterance, with what was fetched of it before. One that failed is tried afresh. */
export function soundOf(detail: UtteranceDetail): Sound {
  const key = `${detail.id}/${detail.audioKey}`
  const kept = sounds.get(key)
  const sound = kept && !kept.problem ? kept : new Sound(detail)
  sound.noteStored(detail.closureCorrections)
  sounds.delete(key)
  sounds.set(key, sound)
  if (sounds.size > SOUNDS_KEPT) sounds.delete(sounds.keys().next().value!)
  return sound
}
