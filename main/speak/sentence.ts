import type { BreakLevel } from '../../common/annotation.ts'
import type { RecordedUtterance } from '../units/inventory.ts'
import type { PhoneAndBreak } from '../units/unit-names.ts'

export interface SentencePhone extends PhoneAndBreak {
  /** Absent, a pause has the speaker's usual length. */
  pauseAfterMs?: number
  durationMs?: number
  /** The word that it begins. */
  word?: string
}

/** What a source can say of breaks. It is matched against the voice's units as that source would describe them. */
export interface BreakDetail {
  hasWordEdges: boolean
  /** `graded` levels may be a person's, `timed` ones follow from a pause's length, and `unknown` ones are all alike. */
  pauses: 'graded' | 'timed' | 'unknown'
}

export const FULL_DETAIL: BreakDetail = { hasWordEdges: true, pauses: 'graded' }
/** Stands for a pause inside a sentence whose level is not known. */
export const UNKNOWN_PAUSE_LEVEL: BreakLevel = 3

/** What is to be said. */
export interface Sentence {
  /** For messages and lists. */
  text: string
  /** Of the text that it was read from, from 1. */
  line?: number
  phones: SentencePhone[]
  detail: BreakDetail
  pauseBeforeMs?: number
  /** Ascending, from the start of the pause before it. */
  pitch?: { ms: number; hz: number }[]
  /** The utterance, as an index into the inventory's, whose units are used only where there is no other. */
  barredUtterance?: number
}

export function recordedSentence(
  { stem, text, phones }: RecordedUtterance,
  barredUtterance?: number,
): Sentence {
  return {
    text: text || stem,
    phones: phones.map(({ 0: phone, 1: breakAfter, 2: pauseAfterMs }) => ({
      phone,
      breakAfter,
      hasPauseAfter: pauseAfterMs > 0,
      pauseAfterMs,
    })),
    detail: FULL_DETAIL,
    barredUtterance,
  }
}
