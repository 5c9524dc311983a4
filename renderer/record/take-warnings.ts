import type { Prompt, Take } from '../../common/api/record.ts'
import { quantile } from '../../common/numbers.ts'
import { CLIPPING_LEVEL } from '../../common/prompts.ts'
import type { Message } from '../app/i18n.ts'

/** The first prompts that were recorded set the pitch. */
const REFERENCE_TAKES = { least: 3, most: 10 }
export const DRIFT_SEMITONES = 2
/** -30 dB. */
const FAINT_LEVEL = 0.032

/** The pitch of each take that counts, in the order in which the prompts were first recorded. */
export function pitchHistory(prompts: Prompt[]): number[] {
  return prompts
    .filter(({ utteranceId }) => utteranceId !== null)
    .sort((a, b) => a.utteranceId! - b.utteranceId!)
    .flatMap(({ takes }) => takes.find((take) => take.counts)?.measures?.pitchHz ?? [])
}

export const referencePitchHz = (historyHz: number[]): number | null =>
  historyHz.length < REFERENCE_TAKES.least ? null : quantile(historyHz.slice(0, REFERENCE_TAKES.most), 0.5)

export const semitonesOver = (hz: number, referenceHz: number): number => 12 * Math.log2(hz / referenceHz)

export interface TakeWarning {
  message: Message
  values?: Record<string, string>
}

export function warningsOf({ isCutShort, measures }: Take, referenceHz: number | null): TakeWarning[] {
  const warnings: TakeWarning[] = []
  const warn = (isSo: boolean, message: Message, values?: TakeWarning['values']) =>
    isSo && warnings.push({ message, values })
  warn(isCutShort, 'It was cut short.')
  if (!measures) return warnings
  const { peak, pitchHz, lx } = measures
  warn(peak >= CLIPPING_LEVEL, 'The speech is clipped. Turn the gain down.')
  warn(pitchHz === null, 'No voice was heard. Check the microphone and its channel.')
  warn(pitchHz !== null && peak < FAINT_LEVEL, 'The speech is faint. Turn the gain up.')
  warn(measures.hasGap, 'The sound drops out. Close other programs.')
  warn(measures.isLxClipped, 'The Lx is clipped. Turn its gain down.')
  warn(lx === 'dead', 'The Lx is dead: it does not follow the voice. Check the electrodes.')
  warn(lx === 'swapped', 'The microphone and the Lx seem to be swapped. Choose the other order.')
  const drift = pitchHz && referenceHz ? semitonesOver(pitchHz, referenceHz) : 0
  const values = { semitones: Math.abs(drift).toFixed(1) }
  warn(drift > DRIFT_SEMITONES, 'The pitch is {semitones} semitones above that of the first takes.', values)
  warn(drift < -DRIFT_SEMITONES, 'The pitch is {semitones} semitones below that of the first takes.', values)
  return warnings
}
