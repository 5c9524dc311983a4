import type { Estimate } from '../../../common/api/corpus.ts'
import { LEAST_TIMED_UTTERANCES } from '../../../common/corpus-limits.ts'
import { sum } from '../../../common/numbers.ts'

/** People get quicker, so only the latest work sets the pace. */
const MOST_SAMPLE_SIZE = 200
/** Student's t for 95% is 2.26 with the smallest sample, and 1.97 with the largest. */
const STANDARD_ERRORS = 2

export interface Finished {
  audioSeconds: number
  workSeconds: number
}

/**
 * The work left at the pace of the finished utterances, which come oldest first. The pace is the ratio
 * of work to audio, and the range is that ratio's standard error, from the residuals about it.
 */
export function estimateWork(finished: Finished[], audioSecondsLeft: number): Estimate | null {
  const sample = finished.slice(-MOST_SAMPLE_SIZE)
  const sampleSize = sample.length
  if (sampleSize < LEAST_TIMED_UTTERANCES || audioSecondsLeft === 0) return null
  const audioSeconds = sum(sample.map((one) => one.audioSeconds))
  const pace = sum(sample.map((one) => one.workSeconds)) / audioSeconds
  const variance =
    sum(sample.map((one) => (one.workSeconds - pace * one.audioSeconds) ** 2)) / (sampleSize - 1)
  const margin = (STANDARD_ERRORS * Math.sqrt(variance * sampleSize)) / audioSeconds
  return {
    workSeconds: [Math.max(0, pace - margin) * audioSecondsLeft, (pace + margin) * audioSecondsLeft],
    sampleSize,
  }
}
