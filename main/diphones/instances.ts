// A diphone's instances, and all that can be told of them without their sound.
import type { DiphoneInstance, DiphoneType, PhonePair } from '../../common/api/diphones.ts'
import { PAUSE_MARK_MS } from '../../common/mid-points.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { msToSamples } from '../../common/time.ts'
import { typicalDurationsMs } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import type { InstanceRef } from './choose-instance.ts'
import { MARGIN_MS, USABLE_MS } from './cut-diphone.ts'

// A cost is a squared log ratio: 0.48 is what a phone of twice or half its usual length costs.
/** Boundaries that a person has checked are worth a somewhat odd duration. */
const UNCHECKED_COST = 0.15
/** One whose own boundary or marks they have corrected is worth more than one in a finished utterance. */
const CORRECTED_COST = -0.15
/** So many instances of a phone say how it usually sounds. */
const SAMPLE_SIZE = 25

export interface InstanceRow
  extends PhonePair, Omit<DiphoneInstance, 'cut' | 'chosenByHand' | 'isPrompted' | 'drawback' | 'fitness'> {
  chosen: number
  corrected: number
  prompted: number
  sampleCount: number
}

export interface Candidate extends InstanceRow {
  isPrompted: boolean
  /** MBROLATOR could use it as it was recorded. */
  isUsable: boolean
  /** A lower one comes first, whatever the costs: a person's choice, one recorded for the diphone, any other, an unusable one. */
  standing: number
  durationCost: number
  checkingCost: number
}

const ROWS = `
  SELECT id AS utteranceId, stem, status, sample_rate AS sampleRate, sample_count AS sampleCount, chosen, corrected,
    left_phone AS "left", right_phone AS "right",
    EXISTS (SELECT 1 FROM prompts p WHERE p.utterance_id = d.utterance_id
      AND p.left_phone = d.left_phone AND p.right_phone = d.right_phone) AS prompted,
    start_sample AS startSample, boundary_sample AS boundarySample, end_sample AS endSample,
    1000.0 * (boundary_sample - start_sample) / sample_rate AS leftMs,
    1000.0 * (end_sample - boundary_sample) / sample_rate AS rightMs
  FROM diphones d JOIN utterances ON id = utterance_id`

/** In whole milliseconds, so that one edit seldom changes them, and with them every ranking. */
export function usualDurationsMs(project: Project): Map<string, number> {
  return new Map(
    [...typicalDurationsMs(project)].map(([symbol, ms]) => [symbol, Math.max(1, Math.round(ms))]),
  )
}

export function instanceAt(
  project: Project,
  { utteranceId, boundarySample }: InstanceRef,
): InstanceRow | undefined {
  return project.one(`${ROWS} WHERE utterance_id = ? AND boundary_sample = ?`, utteranceId, boundarySample)
}

/** Some diphones that start in a phone, scattered by a hash of their places, so that an edit elsewhere leaves them. */
export function samplePlacesOf(project: Project, symbol: string): InstanceRef[] {
  return project.all(
    `SELECT utterance_id AS utteranceId, boundary_sample AS boundarySample FROM diphones WHERE left_phone = ?
     ORDER BY boundary_sample * 1000003 % 65521, utterance_id, boundary_sample LIMIT ${SAMPLE_SIZE}`,
    symbol,
  )
}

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

function isUsable(row: InstanceRow): boolean {
  const reachMs = (symbol: string, ms: number) =>
    symbol === PAUSE_SYMBOL ? Math.min(PAUSE_MARK_MS, ms / 2) : ms / 2
  const [beforeMs, afterMs] = [reachMs(row.left, row.leftMs), reachMs(row.right, row.rightMs)]
  return (
    beforeMs + afterMs >= USABLE_MS.shortest &&
    beforeMs + afterMs <= USABLE_MS.longest &&
    row.boundarySample >= msToSamples(beforeMs + MARGIN_MS, row.sampleRate) &&
    row.boundarySample + msToSamples(afterMs + MARGIN_MS, row.sampleRate) <= row.sampleCount
  )
}

/**
 * By standing, then by how near the phones are to their typical lengths. Odd lengths are where aligners err, and where
 * speakers hesitate or swallow. With `amongIds`, only those of some utterances.
 */
export function candidatesOf(
  project: Project,
  { left, right }: PhonePair,
  typicalMs: Map<string, number>,
  amongIds?: number[],
): Candidate[] {
  const rows = project.all<InstanceRow>(
    `${ROWS} WHERE left_phone = ? AND right_phone = ?
     ${amongIds ? 'AND utterance_id IN (SELECT value FROM json_each(?))' : ''} ORDER BY stem, boundary_sample`,
    left,
    right,
    ...(amongIds ? [JSON.stringify(amongIds)] : []),
  )
  return rows
    .map((row): Candidate => {
      const [isPrompted, usable] = [row.prompted > 0, isUsable(row)]
      return Object.assign(row, {
        isPrompted,
        isUsable: usable,
        standing: [row.chosen > 0, usable && isPrompted, usable, true].indexOf(true),
        durationCost: durationCost(left, row.leftMs, typicalMs) + durationCost(right, row.rightMs, typicalMs),
        checkingCost: row.corrected ? CORRECTED_COST : row.status === 'done' ? 0 : UNCHECKED_COST,
      })
    })
    .sort(
      (a, b) =>
        a.standing - b.standing || a.durationCost + a.checkingCost - (b.durationCost + b.checkingCost),
    )
}
