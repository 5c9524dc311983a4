import type { Input } from '../../../common/api/inputs.ts'
import type { QueueEntry, QueueFilter, QueuePage, ReviewOutputs } from '../../../common/api/review.ts'
import { REASON_KINDS } from '../../../common/api/suspects.ts'
import { UserError } from '../../../common/errors.ts'
import { isError, isReviewed } from '../../../common/review-outcome.ts'
import type { Project } from '../../corpus/project.ts'
import { readSetting } from '../../corpus/settings.ts'
import { currentQueue, labelledCount, type Entry } from './current-queue.ts'
import { errorCurve, verdictOn, WINDOW } from './error-rate.ts'
import { learnFrom, logOdds } from './learning.ts'

const REVIEWS_LEARNT_FROM = 1000
/** An entry that the review has moved by this much, in log odds, says so. */
const NOTABLE_LIFT = 0.7

type Lift = (entry: Entry) => number

function published(entry: Entry, lift = 0): QueueEntry {
  const { join, stepId, ...known } = entry
  return Math.abs(lift) < NOTABLE_LIFT ? known : { ...known, learnt: lift > 0 ? 'up' : 'down' }
}

function ranked(entries: Entry[], liftOf: Lift): Entry[] {
  return entries
    .map((entry) => ({ entry, odds: logOdds(entry.score) + liftOf(entry) }))
    .sort((a, b) => b.odds - a.odds)
    .map(({ entry }) => entry)
}

/** How many open entries outrank most of the latest reviewed, both by the check and by what was learnt. */
function countPassedOver(open: Entry[], latest: Entry[], liftOf: Lift): number {
  const isAboveMedian = (measure: (entry: Entry) => number) => {
    const median = latest.map(measure).sort((a, b) => a - b)[latest.length >> 1] ?? Infinity
    return (entry: Entry) => measure(entry) > median
  }
  return open
    .filter(isAboveMedian(({ score }) => score))
    .filter(isAboveMedian((entry) => logOdds(entry.score) + liftOf(entry))).length
}

function byFilter(open: Entry[], corrected: Entry[]): Record<QueueFilter, Entry[]> {
  const byReason = REASON_KINDS.map((kind) => [
    kind,
    open.filter(({ reasons }) => reasons.some((reason) => reason.kind === kind)),
  ])
  return { open, corrected, ...Object.fromEntries(byReason) } as Record<QueueFilter, Entry[]>
}

/** The state of the review, and the best entries that the page does not list yet. */
export function listQueue(project: Project, request: Input<'review/queue'>): QueuePage | null {
  const queue = currentQueue(project)
  if (!queue) return null
  const { filter, toleranceMs, listedIds, count } = request
  const entries = [...queue.entries.values()]
  const open = entries.filter(({ outcome }) => outcome.state === 'open')
  const reviewed = entries.filter(({ outcome }) => isReviewed(outcome)).sort((a, b) => a.stepId - b.stepId)
  const reviews = reviewed.map((entry) => ({
    entry,
    entryId: entry.id,
    isError: isError(entry.outcome, toleranceMs),
  }))
  const liftOf = learnFrom(reviews.slice(-REVIEWS_LEARNT_FROM))
  const lists = byFilter(open, reviews.flatMap((review) => (review.isError ? review.entry : [])).reverse())

  const listed = new Set(listedIds)
  const unlisted = count > 0 ? lists[filter].filter(({ id }) => !listed.has(id)) : []
  const more = (filter === 'corrected' ? unlisted : ranked(unlisted, liftOf)).slice(0, count)
  const curve = errorCurve(reviews)
  const { check } = queue
  const counts = Object.fromEntries(Object.entries(lists).map(([name, list]) => [name, list.length]))
  return {
    summary: {
      ...check,
      counts: counts as Record<QueueFilter, number>,
      reviewed: reviewed.length,
      lapsed: entries.filter(({ outcome }) => outcome.state === 'lapsed').length,
      unchecked: Math.max(0, labelledCount(project) - check.labelled),
      curve,
      verdict: verdictOn(curve.at(-1), countPassedOver(open, reviewed.slice(-WINDOW), liftOf)),
    },
    outcomes: listedIds.map((listedId) => queue.entries.get(listedId)?.outcome ?? { state: 'lapsed' }),
    more: more.map((entry) => published(entry, entry.outcome.state === 'open' ? liftOf(entry) : 0)),
  }
}

export function queueEntry(project: Project, entryId: number): QueueEntry {
  const entry = currentQueue(project)?.entries.get(entryId)
  if (!entry) throw new UserError('That entry is no longer in the queue.')
  return published(entry)
}

/** It needs no outcomes, so opening an utterance never waits for the queue to be read. */
export function marksOf(project: Project, utteranceId: number): ReviewOutputs['review/marks'] {
  return project.all(
    `SELECT sample, finding ->> 'score' AS score FROM review_entries WHERE utterance_id = ? AND score >= ?`,
    utteranceId,
    readSetting(project, 'lastCheck')?.leastMarkedScore ?? 0,
  )
}
