import { glottalExcitation } from './excitation.ts'
import { chainMarks } from './mark-chain.ts'
import { positiveRuns } from './numeric.ts'
import type { PitchTrack } from './pitch.ts'
import { voiceBand } from './voice-band.ts'

/** A 5 ms step at about 8 kHz: closures show well below 4 kHz, and above it is mostly breath. */
const BAND_STEP_SAMPLES = 40
const RUMBLE_HZ = 40

/** One mark for each period of voiced speech, at the glottal closure, as ascending sample positions. */
export function placePitchMarks(samples: Float32Array, sampleRate: number, track: PitchTrack): Int32Array {
  const framesPerSecond = sampleRate / track.stepSamples
  const bandRate = BAND_STEP_SAMPLES * framesPerSecond
  const band = voiceBand(samples, track.stepSamples, BAND_STEP_SAMPLES, RUMBLE_HZ / framesPerSecond)
  // Each stretch is the samples whose nearest frame is voiced.
  const stretches = positiveRuns(track.hz).map(({ start, end }) => ({
    start: Math.max(0, (start - 0.5) * BAND_STEP_SAMPLES),
    end: Math.min(band.length, (end - 0.5) * BAND_STEP_SAMPLES),
  }))
  const excitation = glottalExcitation(band, bandRate, stretches)
  const periodAt = (position: number) => bandRate / track.hz[Math.round(position / BAND_STEP_SAMPLES)]!
  const marks = stretches.flatMap((stretch) => chainMarks(excitation, stretch, periodAt))
  return Int32Array.from(marks, (mark) => Math.round((mark * track.stepSamples) / BAND_STEP_SAMPLES))
}
