// A `.pho` says how long and how high each phone is. Among units that join about as well, the nearer wins.
import { clamp } from '../../common/numbers.ts'
import { samplesToMs } from '../../common/time.ts'
import { contourAt } from '../signal/pitch-contour.ts'
import type { Inventory } from '../units/inventory.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import type { Sentence } from './sentence.ts'

export interface ProsodyTarget {
  durationMs: number
  /** 0 where none is asked for. */
  pitchHz: number
}

/** A `.pho` has whole milliseconds and a stylised contour, so differences below these mean nothing. */
const SAME_WITHIN = { ms: 1.5, octaves: 0.15 }
/** For each doubling, and the most doublings that count. */
const DURATION_COST = { perOctave: 0.5, mostOctaves: 2 }
const PITCH_COST = { perOctave: 2, mostOctaves: 0.4 }

export function prosodyTargets({
  phones,
  pitch = [],
  pauseBeforeMs = 0,
}: Sentence): (ProsodyTarget | undefined)[] {
  const points = pitch.map(({ ms, hz }) => ({ sample: ms, hz }))
  let startMs = pauseBeforeMs
  return phones.map(({ durationMs, pauseAfterMs = 0 }) => {
    if (durationMs === undefined) return undefined
    const pitchHz = contourAt(points, startMs + durationMs / 2)
    startMs += durationMs + pauseAfterMs
    return { durationMs, pitchHz }
  })
}

export function prosodyCost(
  inventory: Inventory,
  unit: number,
  { durationMs, pitchHz }: ProsodyTarget,
): number {
  const ownMs = samplesToMs(inventory.endSample[unit]! - inventory.startSample[unit]!, VOICE_RATE)
  const ownHz = inventory.pitchMeanHz[unit]!
  const longer = Math.abs(ownMs - durationMs) <= SAME_WITHIN.ms ? 0 : Math.abs(Math.log2(ownMs / durationMs))
  const higher = ownHz > 0 && pitchHz > 0 ? Math.abs(Math.log2(ownHz / pitchHz)) - SAME_WITHIN.octaves : 0
  return (
    DURATION_COST.perOctave * Math.min(longer, DURATION_COST.mostOctaves) +
    PITCH_COST.perOctave * clamp(higher, 0, PITCH_COST.mostOctaves)
  )
}
