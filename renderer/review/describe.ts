import type { ErrorRate, QueueEntry, QueueFilter, Verdict } from '../../common/api/review.ts'
import type { RecordingFault } from '../../common/api/suspects.ts'
import { roundTo } from '../../common/numbers.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import type { Outcome } from '../../common/review-outcome.ts'
import { t, type Message } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'

export const FILTER_NAMES: Record<QueueFilter, Message> = {
  open: 'All open entries',
  model: 'The model disagrees',
  duration: 'Odd length',
  voicing: 'Wrong voicing',
  pause: 'Sound in a pause',
  join: 'Risky join',
  fit: 'Poor fit to the phone',
  corrected: 'Errors corrected',
}

export const FAULT_NAMES: Record<RecordingFault['kind'], Message> = {
  clipping: 'Clipping',
  'dead-speech': 'Dead speech channel',
  'dead-lx': 'Dead Lx channel',
  unreadable: 'Unreadable',
}

export const ADVICE: Record<Verdict, Message> = {
  few: 'Too few to tell yet.',
  common: 'Errors are still common: go on.',
  unsure: 'Errors are not yet surely under 10%.',
  rare: 'Errors are now under 10%. You could stop here.',
  aside: 'But more suspect entries are still open.',
}

const STATE_NAMES = {
  open: 'not yet confirmed',
  confirmed: 'confirmed',
  relabelled: 'relabelled',
  deleted: 'deleted',
  done: 'utterance done',
  lapsed: 'replaced',
} satisfies Partial<Record<Outcome['state'], Message>>

export const formatShift = (ms: number): string =>
  `${ms < 0 ? '−' : '+'}${roundTo(Math.abs(ms), Math.abs(ms) < 10 ? 1 : 0)} ms`

export const describeOutcome = (outcome: Outcome): string =>
  outcome.state === 'moved'
    ? t('moved {shift}', { shift: formatShift(outcome.shiftMs) })
    : t(STATE_NAMES[outcome.state])

export const joinName = ({ left, right }: QueueEntry): string =>
  [left, right].map((label) => legible(label) || PAUSE_SYMBOL).join(' | ')

export const describeLearnt = ({ learnt }: QueueEntry): string | undefined =>
  learnt &&
  t(learnt === 'up' ? 'Moved up: you often correct this kind.' : 'Moved down: you mostly confirm this kind.')

export const describeRate = ({ errors, count }: ErrorRate): string =>
  t('{count} error in the last {reviewed} | {count} errors in the last {reviewed}', {
    count: errors,
    reviewed: count,
  })

/** Rounded outwards, so that it never looks surer than it is. */
export const describeInterval = ({ low, high }: ErrorRate): string =>
  t('likely {low} to {high}%', { low: Math.floor(100 * low), high: Math.ceil(100 * high) })
