import { PREFERS, type TestKind } from '../../common/listening-test.ts'
import type { Message } from '../app/i18n.ts'

export interface Choice {
  /** Its digit is its key. */
  answer: number
  title: Message
  colour: string
}

/** In the order in which they stand on the screen. */
export const CHOICES: Record<TestKind, Choice[]> = {
  scores: [
    { answer: 1, title: 'Bad', colour: 'bad' },
    { answer: 2, title: 'Poor', colour: 'hand' },
    { answer: 3, title: 'Fair', colour: 'level-1' },
    { answer: 4, title: 'Good', colour: 'level-2' },
    { answer: 5, title: 'Excellent', colour: 'accent' },
  ],
  preference: [
    { answer: PREFERS.first, title: 'A is better', colour: 'accent' },
    { answer: PREFERS.neither, title: 'No preference', colour: 'level-1' },
    { answer: PREFERS.second, title: 'B is better', colour: 'hand' },
  ],
}

export const KIND_NAMES: Record<TestKind, Message> = {
  scores: 'Scores from 1 to 5',
  preference: 'Preference between two',
}
