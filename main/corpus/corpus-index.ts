import { phoneItems, WORD_TIER, type Annotation } from '../../common/annotation.ts'
import { joinsOf, type Join } from '../../common/joins.ts'
import { sum } from '../../common/numbers.ts'
import { diphoneName, segmentsOf, type Segment } from '../../common/segments.ts'
import { samplesToMs } from '../../common/time.ts'
import { stretchToRedo } from './changed-stretch.ts'
import { dropPhoneString, storePhoneString } from './phone-string.ts'
import type { Project } from './project.ts'

/** Log durations are summed as integers, so that the sums do not depend on the order of edits. */
export const LOG_MS_SCALE = 10_000
const CONTEXT_PHONES = 4

/** A table's columns after `utterance_id`. The first is the sample that keys the row. */
type Row = [sample: number, ...rest: (string | number | null)[]]

/** Brings the corpus-wide tables in step with a changed utterance, and returns how many phones it has gained. */
export function reindex(project: Project, id: number, old: Annotation, annotation: Annotation): number {
  const around = stretchToRedo(old, annotation)
  const [oldSegments, segments] = [segmentsOf(old, around), segmentsOf(annotation, around)]
  const [oldJoins, joins] = [joinsOf(old, around), joinsOf(annotation, around)]
  replaceRows(project, 'breaks', 'start_sample', id, breakRows(old, oldJoins), breakRows(annotation, joins))
  replaceRows(
    project,
    'diphones',
    'boundary_sample',
    id,
    diphoneRows(old, oldSegments),
    diphoneRows(annotation, segments),
  )
  if (around) dropPhoneString(project, id)
  else storePhoneString(project, id, annotation, segments, joins)

  const tallies: Tallies = new Map()
  tallyPhones(tallies, oldSegments, old.sampleRate, -1)
  tallyPhones(tallies, segments, annotation.sampleRate, 1)
  return storeTallies(project, tallies)
}

function replaceRows(
  project: Project,
  table: string,
  key: string,
  id: number,
  old: Row[],
  rows: Row[],
): void {
  const oldBySample = new Map(old.map((row) => [row[0], row]))
  for (const row of rows) {
    const isSame = oldBySample.get(row[0])?.every((value, column) => value === row[column])
    if (!isSame)
      project.run(`INSERT OR REPLACE INTO ${table} VALUES (?${', ?'.repeat(row.length)})`, id, ...row)
    oldBySample.delete(row[0])
  }
  for (const sample of oldBySample.keys()) {
    project.run(`DELETE FROM ${table} WHERE utterance_id = ? AND ${key} = ?`, id, sample)
  }
}

function breakRows(annotation: Annotation, joins: Join[]): Row[] {
  const words = annotation.tiers[WORD_TIER]!.items
  const context = (nearest: Join, phones: Join[]) =>
    words[nearest.wordIndex]!.label || phones.map((join) => join.phone.symbol).join(' ')

  return joins.flatMap((join, position): Row[] => {
    const next = position + 1
    if (next === joins.length || (join.pauseMs === 0 && join.handLevel === undefined)) return []
    const before = context(join, joins.slice(Math.max(0, next - CONTEXT_PHONES), next))
    const after = context(joins[next]!, joins.slice(next, next + CONTEXT_PHONES))
    return [[join.sample, join.endSample, join.pauseMs, join.handLevel ?? null, before, after]]
  })
}

function diphoneRows(annotation: Annotation, segments: Segment[]): Row[] {
  const items = phoneItems(annotation)
  return segments.slice(1).map((right, position) => {
    const left = segments[position]!
    const chosen = items[right.firstIndex]!.chosenAs === diphoneName(left.symbol, right.symbol)
    const marks = [
      items[left.lastIndex]![left.isPause ? 'leadSample' : 'midSample'],
      items[right.firstIndex]!.midSample,
    ]
    const isCorrected = items[right.firstIndex]!.by !== undefined || marks.some((mark) => mark !== undefined)
    return [
      right.startSample,
      left.startSample,
      right.endSample,
      left.symbol,
      right.symbol,
      Number(chosen),
      Number(isCorrected),
    ]
  })
}

type Tallies = Map<string, { count: number; logMsSum: number }>

function tallyPhones(tallies: Tallies, segments: Segment[], sampleRate: number, sign: 1 | -1): void {
  for (const { symbol, isPause, startSample, endSample } of segments) {
    if (isPause) continue
    const tally = tallies.get(symbol) ?? { count: 0, logMsSum: 0 }
    tally.count += sign
    tally.logMsSum +=
      sign * Math.round(LOG_MS_SCALE * Math.log(samplesToMs(endSample - startSample, sampleRate)))
    tallies.set(symbol, tally)
  }
}

function storeTallies(project: Project, tallies: Tallies): number {
  for (const [symbol, { count, logMsSum }] of tallies) {
    if (count === 0 && logMsSum === 0) continue
    project.run(
      `INSERT INTO phones VALUES (?, ?, ?) ON CONFLICT DO UPDATE
       SET count = count + excluded.count, log_ms_sum = log_ms_sum + excluded.log_ms_sum`,
      symbol,
      count,
      logMsSum,
    )
    if (count < 0) project.run('DELETE FROM phones WHERE symbol = ? AND count = 0', symbol)
  }
  return sum([...tallies.values()].map((tally) => tally.count))
}
