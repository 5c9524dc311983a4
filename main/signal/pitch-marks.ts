import { glottalExcitation } from './excitation.ts'
import { chainSpikes, findSpikes } from './mark-chain.ts'
import { steadyMarks } from './mark-steadying.ts'
import { positiveRuns } from './numeric.ts'
import { pitchAt, type PitchTrack } from './pitch.ts'
import { BAND_STEP_SAMPLES, steppedVoiceBand } from './voice-band.ts'

const RUMBLE_HZ = 40

/** One mark for each period of voiced speech, at the glottal closure, as ascending sample positions. */
export function placePitchMarks(samples: Float32Array, sampleRate: number, track: PitchTrack): Int32Array {
  const { band, bandRate } = steppedVoiceBand(samples, sampleRate, track.stepSamples, RUMBLE_HZ)
  // Each stretch is the samples whose nearest frame is voiced.
  const stretches = positiveRuns(track.hz).map(({ start, end }) => ({
    start: Math.max(0, (start - 0.5) * BAND_STEP_SAMPLES),
    end: Math.min(band.length, (end - 0.5) * BAND_STEP_SAMPLES),
  }))
  const excitation = glottalExcitation(band, bandRate, stretches)
  const periodAt = (position: number) => bandRate / track.hz[Math.round(position / BAND_STEP_SAMPLES)]!

  const marks: number[] = []
  for (const stretch of stretches) {
    const chain = chainSpikes(findSpikes(excitation, stretch, periodAt), stretch)
    for (const position of steadyMarks(chain, excitation)) {
      const mark = Math.round((position * track.stepSamples) / BAND_STEP_SAMPLES)
      // Steadying can push the outermost mark just out of the voicing.
      if (mark < samples.length && pitchAt(track, mark) > 0 && mark > (marks.at(-1) ?? -1)) marks.push(mark)
    }
  }
  return Int32Array.from(marks)
}
