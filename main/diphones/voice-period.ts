// An MBROLA voice has one pitch, and counts a diphone's length in its periods.
import { clamp } from '../../common/numbers.ts'
import type { Warnings } from '../corpus/warnings.ts'
import { KR1_RATE } from '../labels/kr1-writer.ts'
import { quantile } from '../signal/numeric.ts'
import type { LengthLimits } from './cut-diphone.ts'

/** The periods, in samples, of voices that are known to build and play, and the one that MBROLATOR assumes. */
const PERIOD = { least: 70, most: 254, usual: 120 }
/** A diphone is stored in at most 255 periods and 32,767 samples, and each unvoiced run in it takes one period more. */
const DIPHONE = { fewestPeriods: 3, mostPeriods: 160, mostSamples: 21_000 }
/** The usual length of `_ _`. */
export const SILENCE_PERIODS = 40

export const pitchOfPeriod = (periodSamples: number): string => `${Math.round(KR1_RATE / periodSamples)} Hz`

/** The speaker's median period, as far as a voice can have it. */
export function voicePeriodOf(voicedHz: number[], warnings: Warnings): number {
  if (voicedHz.length === 0) {
    warnings.add(`No pitch was found, so the voice gets ${pitchOfPeriod(PERIOD.usual)}.`)
    return PERIOD.usual
  }
  const hz = quantile(voicedHz, 0.5)
  // MBROLATOR aborts on a frame of odd length, and a frame is three periods.
  const own = 2 * Math.round(KR1_RATE / hz / 2)
  const period = clamp(own, PERIOD.least, PERIOD.most)
  if (period !== own)
    warnings.add(
      `The speaker's pitch is ${Math.round(hz)} Hz. The voice gets ${pitchOfPeriod(period)}, the nearest that MBROLA takes.`,
    )
  return period
}

export function lengthLimitsOf(periodSamples: number): LengthLimits {
  return {
    least: DIPHONE.fewestPeriods * periodSamples,
    most: Math.min(DIPHONE.mostPeriods * periodSamples, DIPHONE.mostSamples),
  }
}
