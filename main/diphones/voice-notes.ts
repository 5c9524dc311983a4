import { counted } from '../../common/numbers.ts'
import type { DiphoneCopy, DiphoneName } from '../labels/mbrolator-writer.ts'
import { pitchOfPeriod } from './voice-period.ts'

export const NO_DIPHONES =
  'The corpus has no diphones. An utterance needs two phones, or a phone and a pause.'

/** The notes that `mbrola -i` prints. */
export function voiceNotes(recorded: DiphoneName[], copies: DiphoneCopy[], periodSamples: number): string {
  const phones = new Set(recorded.flatMap(({ left, right }) => [left, right]))
  return [
    `Labelled in Madi: ${counted(recorded.length, 'diphone')} recorded, and ${copies.length} copied.`,
    `Pitch: ${pitchOfPeriod(periodSamples)}.`,
    `Phones: ${[...phones].sort().join(' ')}`,
    '',
  ].join('\n')
}
