import type { DiphoneInstance, DiphoneType } from '../../common/api/outputs.ts'
import { PAUSE_MARK_MS } from '../../common/mid-points.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { msToSamples } from '../../common/time.ts'
import type { Project } from '../corpus/project.ts'
import { MARGIN_MS, USABLE_MS } from './cut-diphone.ts'

// A cost is a squared log ratio: 0.48 is what a phone of twice or half its usual length costs.
/** Boundaries that a person has checked are worth a somewhat odd duration. */
const UNCHECKED_COST = 0.15
/** One whose own boundary or marks they have corrected is worth more than one in a finished utterance. */
const CORRECTED_COST = -0.15
/** For an instance that MBROLATOR could not use as it was recorded. */
const UNUSABLE_COST = 10

type Row = Omit<DiphoneInstance, 'chosenByHand'> & { chosen: number; corrected: number; sampleCount: number }

export function listDiphoneTypes(project: Project): DiphoneType[] {
  return project
    .all<{ left: string; right: string; count: number; chosen: number }>(
      `SELECT left_phone AS "left", right_phone AS "right", count(*) AS count, max(chosen) AS chosen
       FROM diphones GROUP BY left_phone, right_phone`,
    )
    .map(({ chosen, ...type }) => ({ ...type, chosenByHand: chosen > 0 }))
}

function durationCost(symbol: string, durationMs: number, typicalMs: Map<string, number>): number {
  // Of a pause only the edge is used, so any that is long enough will do.
  if (symbol === PAUSE_SYMBOL) return Math.log(Math.min(1, durationMs / (2 * PAUSE_MARK_MS + MARGIN_MS))) ** 2
  return Math.log(durationMs / typicalMs.get(symbol)!) ** 2
}

function isUsable(row: Row, left: string, right: string): boolean {
  const reachMs = (symbol: string, ms: number) =>
    symbol === PAUSE_SYMBOL ? Math.min(PAUSE_MARK_MS, ms / 2) : ms / 2
  const [beforeMs, afterMs] = [reachMs(left, row.leftMs), reachMs(right, row.rightMs)]
  return (
    beforeMs + afterMs >= USABLE_MS.shortest &&
    beforeMs + afterMs <= USABLE_MS.longest &&
    row.boundarySample >= msToSamples(beforeMs + MARGIN_MS, row.sampleRate) &&
    row.boundarySample + msToSamples(afterMs + MARGIN_MS, row.sampleRate) <= row.sampleCount
  )
}

/** As `rankInstances` orders them. With `amongIds`, only those of some utterances. */
export function rankedRows(
  project: Project,
  [left, right]: [string, string],
  typicalMs: Map<string, number>,
  amongIds?: number[],
): Row[] {
  const rows = project.all<Row>(
    `SELECT id AS utteranceId, stem, status, sample_rate AS sampleRate, sample_count AS sampleCount, chosen, corrected,
       start_sample AS startSample, boundary_sample AS boundarySample, end_sample AS endSample,
       1000.0 * (boundary_sample - start_sample) / sample_rate AS leftMs,
       1000.0 * (end_sample - boundary_sample) / sample_rate AS rightMs
     FROM diphones JOIN utterances ON id = utterance_id
     WHERE left_phone = ? AND right_phone = ? ${amongIds ? 'AND utterance_id IN (SELECT value FROM json_each(?))' : ''}
     ORDER BY stem, boundary_sample`,
    left,
    right,
    ...(amongIds ? [JSON.stringify(amongIds)] : []),
  )
  const costOf = (row: Row) =>
    durationCost(left, row.leftMs, typicalMs) +
    durationCost(right, row.rightMs, typicalMs) +
    (row.corrected ? CORRECTED_COST : row.status === 'done' ? 0 : UNCHECKED_COST) +
    (isUsable(row, left, right) ? 0 : UNUSABLE_COST)
  return rows
    .map((row) => ({ row, cost: costOf(row) }))
    .sort((a, b) => b.row.chosen - a.row.chosen || a.cost - b.cost)
    .map(({ row }) => row)
}

/**
 * A diphone's instances, best first: a person's choice, then those whose phones are nearest their
 * typical lengths. Odd lengths are where aligners err, and where speakers hesitate or swallow.
 */
export function rankInstances(
  project: Project,
  left: string,
  right: string,
  typicalMs: Map<string, number>,
): DiphoneInstance[] {
  return rankedRows(project, [left, right], typicalMs).map(
    ({ chosen, corrected, sampleCount, ...instance }) => ({
      ...instance,
      chosenByHand: chosen > 0,
    }),
  )
}
