import { phoneItems, WORD_TIER, type Annotation } from '../../common/annotation.ts'
import { joinsOf, type Join } from '../../common/joins.ts'
import { diphoneName, segmentsOf, type Segment } from '../../common/segments.ts'
import { samplesToMs } from '../../common/time.ts'
import type { Project } from './project.ts'

/** Log durations are summed as integers, so that the sums do not depend on the order of edits. */
export const LOG_MS_SCALE = 10_000
const CONTEXT_PHONES = 4

/** A table's columns after `utterance_id`. The first is the sample that keys the row. */
type Row = [sample: number, ...rest: (string | number | null)[]]

/** Brings the corpus-wide tables in step with a changed utterance, and returns its number of phones. */
export function reindex(project: Project, id: number, old: Annotation, annotation: Annotation): number {
  const [oldSegments, segments] = [segmentsOf(old), segmentsOf(annotation)]
  replaceRows(project, 'breaks', 'start_sample', id, breakRows(old), breakRows(annotation))
  replaceRows(
    project,
    'diphones',
    'boundary_sample',
    id,
    diphoneRows(old, oldSegments),
    diphoneRows(annotation, segments),
  )
  tallyPhones(project, oldSegments, old.sampleRate, -1)
  tallyPhones(project, segments, annotation.sampleRate, 1)
  project.run('DELETE FROM phones WHERE count = 0')
  return segments.filter((segment) => !segment.isPause).length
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

function breakRows(annotation: Annotation): Row[] {
  const joins = joinsOf(annotation)
  const words = annotation.tiers[WORD_TIER]!.items
  const context = (nearest: Join, phones: Join[]) =>
    words[nearest.wordIndex]!.label || phones.map((join) => join.phone.symbol).join(' ')

  return joins.flatMap((join, position): Row[] => {
    if (join.isLast || (join.pauseMs === 0 && join.handLevel === undefined)) return []
    const next = position + 1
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

function tallyPhones(project: Project, segments: Segment[], sampleRate: number, sign: 1 | -1): void {
  const phones = segments.filter((segment) => !segment.isPause)
  for (const [symbol, instances] of Map.groupBy(phones, (phone) => phone.symbol)) {
    let logMsSum = 0
    for (const { startSample, endSample } of instances) {
      logMsSum += Math.round(LOG_MS_SCALE * Math.log(samplesToMs(endSample - startSample, sampleRate)))
    }
    project.run(
      `INSERT INTO phones VALUES (?, ?, ?) ON CONFLICT DO UPDATE
       SET count = count + excluded.count, log_ms_sum = log_ms_sum + excluded.log_ms_sum`,
      symbol,
      sign * instances.length,
      sign * logMsSum,
    )
  }
}
