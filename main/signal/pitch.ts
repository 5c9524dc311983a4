import { msToSamples } from '../../common/time.ts'
import { findPitchCandidates } from './pitch-candidates.ts'
import { choosePitchPath } from './pitch-path.ts'
import { WIDE_PITCH_RANGE, type PitchRange } from './pitch-range.ts'

export { speakerPitchRange, WIDE_PITCH_RANGE, type PitchRange } from './pitch-range.ts'

export interface PitchTrack {
  stepSamples: number
  /** Frame i is centred on sample `i * stepSamples`. 0 means unvoiced. */
  hz: Float32Array
}

const STEP_MS = 5

export const pitchStepSamples = (sampleRate: number): number => msToSamples(STEP_MS, sampleRate)

/** Recording level, polarity and a constant offset play no part. */
export function trackPitch(
  samples: Float32Array,
  sampleRate: number,
  range: PitchRange = WIDE_PITCH_RANGE,
): PitchTrack {
  const stepSamples = pitchStepSamples(sampleRate)
  return { stepSamples, hz: choosePitchPath(findPitchCandidates(samples, sampleRate, stepSamples, range)) }
}

/** The pitch of the nearest frame: 0 if that is unvoiced, or if the sample lies outside the track. */
export function pitchAt({ stepSamples, hz }: PitchTrack, sample: number): number {
  if (sample < 0 || sample > hz.length * stepSamples) return 0
  return hz[Math.min(hz.length - 1, Math.round(sample / stepSamples))] ?? 0
}
