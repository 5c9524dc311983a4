import { placePitchMarks } from '../../main/signal/pitch-marks.ts'
import { trackPitch } from '../../main/signal/pitch.ts'
import { isVoiced } from './kr1.ts'
import { SAMPLE_RATE, type Segment } from './segments.ts'

/** Searched more widely, the starts of some synthetic vowels come out unvoiced. */
const VOICE_RANGE = { minHz: 70, maxHz: 220 }
/** A longer wait is a gap in the voicing. */
const LONGEST_PERIOD_SAMPLES = SAMPLE_RATE / VOICE_RANGE.minHz

/** The glottal closures of the speech, in samples, for each unbroken stretch of voicing. */
export function findClosures(speech: Float32Array, segments: Segment[]): number[][] {
  const voiced = segments.filter(({ label }) => isVoiced(label))
  const stretches: number[][] = []
  for (const mark of placePitchMarks(speech, SAMPLE_RATE, trackPitch(speech, SAMPLE_RATE, VOICE_RANGE))) {
    if (!voiced.some(({ start, end }) => mark >= start && mark < end)) continue
    const stretch = stretches.at(-1)
    if (stretch && mark - stretch.at(-1)! <= LONGEST_PERIOD_SAMPLES) stretch.push(mark)
    else stretches.push([mark])
  }
  return stretches
}
