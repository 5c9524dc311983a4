import type { Estimate, Work } from '../../../common/api/corpus.ts'
import { sum } from '../../../common/numbers.ts'

/** The length of a working day is taken from the latest, if there are enough. */
const RECENT_DAYS = { least: 3, most: 10 }

export interface WorkSum extends Omit<Work, 'day' | 'author'> {
  name: string
}

function sumsBy(work: Work[], key: 'day' | 'author'): WorkSum[] {
  return [...Map.groupBy(work, (shift) => shift[key])].map(([name, shifts]) => ({
    name,
    edits: sum(shifts.map(({ edits }) => edits)),
    workSeconds: sum(shifts.map(({ workSeconds }) => workSeconds)),
    touchedIds: shifts.flatMap(({ touchedIds }) => touchedIds),
    finishedIds: shifts.flatMap(({ finishedIds }) => finishedIds),
  }))
}

/** The latest first. */
export const workByDay = (work: Work[]): WorkSum[] =>
  sumsBy(work, 'day').sort((a, b) => (a.name < b.name ? 1 : -1))

/** The busiest first. */
export const workByAuthor = (work: Work[]): WorkSum[] =>
  sumsBy(work, 'author').sort((a, b) => b.edits - a.edits)

/** In whole numbers of two figures, as an estimate is no finer than that. */
export function roughRange(least: number, most: number): string {
  const rough = (value: number) => Math.max(1, Math.round(Number(value.toPrecision(2)))).toLocaleString('en')
  return [...new Set([least, most].map(rough))].join('–')
}

/** `days` come latest first. There is no answer from too few, or for less than two days' work. */
export function workingDaysFor({ workSeconds: [least, most] }: Estimate, days: WorkSum[]): string | null {
  const recent = days.slice(0, RECENT_DAYS.most)
  const daySeconds = sum(recent.map(({ workSeconds }) => workSeconds)) / recent.length
  if (recent.length < RECENT_DAYS.least || daySeconds === 0 || most < 2 * daySeconds) return null
  return roughRange(least / daySeconds, most / daySeconds)
}
