import type { Span } from '../../common/annotation.ts'
import type { GlottalTrack } from '../../common/api/glottis.ts'
import { closuresIn, type ClosureCorrections } from '../../common/closures.ts'
import { roundTo } from '../../common/numbers.ts'
import { locateExcerpt } from '../contours/locate-excerpt.ts'
import type { Excerpt } from '../contours/measure-contours.ts'
import type { Project } from '../corpus/project.ts'
import { readChannels, soundKeyOf } from '../corpus/recordings.ts'
import { readFact } from '../corpus/utterance-facts.ts'
import { inWorker } from '../jobs/pool.ts'
import type { LxCalibration } from '../signal/glottal-analysis.ts'
import type { PitchRange } from '../signal/pitch.ts'
import { framesIn } from '../signal/voicing.ts'
import { analyseBlock, calibrateSound, shiftSpan } from './analyse-sound.ts'
import { correctVoicing } from './corrected-voicing.ts'
import type { Sound } from './sound.ts'
import { knownPitchRange } from './speaker-range.ts'

interface TrackRequest extends Excerpt {
  corrections: ClosureCorrections
  pitchRange: PitchRange
}

export async function glottalTrackOf(project: Project, id: number, span: Span): Promise<GlottalTrack> {
  const corrections = readFact(project, id, 'closureCorrections')
  const excerpt = await locateExcerpt(project, id, span)
  return inWorker(trackGlottis, { ...excerpt, corrections, pitchRange: await knownPitchRange(project) })
}

/** The editor asks for block after block of one recording. */
let last: { key: string; calibration: LxCalibration | null } | undefined

/** Worker task. */
export async function trackGlottis(request: TrackRequest): Promise<GlottalTrack> {
  const { recording, sampleRate, sampleCount, corrections, pitchRange } = request
  const sound: Sound = { sampleRate, sampleCount, pitchRange, read: (span) => readChannels(recording, span) }
  const key = soundKeyOf(recording)
  if (last?.key !== key) last = { key, calibration: await calibrateSound(sound) }
  const { originSample, calibration, ...found } = await analyseBlock(sound, request, last.calibration)

  const fromOrigin = (samples: number[]) => samples.map((sample) => sample - originSample)
  const { hz, stepSamples } = correctVoicing(
    found,
    {
      addedSamples: fromOrigin(corrections.addedSamples),
      removedSamples: fromOrigin(corrections.removedSamples),
    },
    sampleRate,
  ).track
  const frames = framesIn(shiftSpan(request, -originSample), stepSamples)
  return {
    firstSample: originSample + frames[0] * stepSamples,
    stepSamples,
    pitchHz: Array.from(hz.subarray(...frames), (value) => roundTo(value, 1)),
    closureSamples: closuresIn(
      found.closures.map((closure) => originSample + Math.round(closure)),
      request,
    ),
    lx: calibration && { polarity: calibration.polarity, delaySamples: calibration.delaySamples },
  }
}
