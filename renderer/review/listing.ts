import type { Span } from '../../common/annotation.ts'
import type { QueueEntry } from '../../common/api/review.ts'
import { isReviewed, type Outcome } from '../../common/review-outcome.ts'
import { msToSamples } from '../../common/time.ts'

/** The editor shows three times a place, so every entry is seen at one scale: 750 ms. */
const PLACE_REACH_MS = 125

export const isOpen = ({ outcome }: QueueEntry): boolean => outcome.state === 'open'

export function withOutcomes(rows: QueueEntry[], ids: number[], outcomes: Outcome[]): QueueEntry[] {
  const byId = new Map(ids.map((id, at) => [id, outcomes[at]!]))
  return rows.map((row) => ({ ...row, outcome: byId.get(row.id) ?? row.outcome }))
}

/** Of the same rows before and after a change. */
export const reopenedIn = (before: QueueEntry[], after: QueueEntry[]): QueueEntry | undefined =>
  after.find((row, at) => isOpen(row) && isReviewed(before[at]!.outcome))

/** Where the boundary is now, or was before it went. */
export const sampleOf = ({ sample, sampleRate, outcome }: QueueEntry): number =>
  sample + (outcome.state === 'moved' ? msToSamples(outcome.shiftMs, sampleRate) : 0)

/** Wider only where the model's place, or a correction, would be out of view. */
export function placeOf(entry: QueueEntry): Span {
  const [sample, usual] = [sampleOf(entry), msToSamples(PLACE_REACH_MS, entry.sampleRate)]
  const farthest = Math.max(Math.abs((entry.modelSample ?? sample) - sample), Math.abs(entry.sample - sample))
  const reach = Math.max(usual, Math.ceil(farthest / 2))
  return { startSample: sample - reach, endSample: sample + reach }
}
