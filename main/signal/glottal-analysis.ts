import type { Span } from '../../common/annotation.ts'
import { pitchOfClosures } from './closure-pitch.ts'
import { findLxClosures, gaugeLx, type LxGauge } from './lx-closures.ts'
import { microphoneDelay } from './lx-delay.ts'
import { deadSpans, withoutBuzz } from './lx-faults.ts'
import { trackPitch, type PitchRange } from './pitch.ts'
import { patchVoicing, voicingOfSpeech, type Voicing } from './voicing.ts'

/** Of one rate and length. */
export interface SpeechAndLx {
  speech: Float32Array
  lx: Float32Array
}

export interface LxCalibration extends LxGauge {
  delaySamples: number
}

/** In the speech's time. */
export interface GlottalAnalysis extends Voicing {
  /** Where the closures come from the speech. They ascend. */
  speechSpans: Span[]
}

/** Null if the excerpts' Lx shows too few closures. */
export function calibrateLx(
  excerpts: SpeechAndLx[],
  sampleRate: number,
  fewestClosures = 1,
): LxCalibration | null {
  const { gauge, closures } = gaugeLx(
    excerpts.map(({ lx }) => lx),
    sampleRate,
  )
  const found = excerpts.map(({ speech }, at) => ({
    speech,
    closures: withoutBuzz(closures[at]!, sampleRate, () => trackPitch(speech, sampleRate)),
  }))
  if (found.flatMap(({ closures }) => closures).length < fewestClosures) return null
  return { ...gauge, delaySamples: microphoneDelay(found, sampleRate) }
}

export function analyseSpeechAlone(
  speech: Float32Array,
  sampleRate: number,
  range?: PitchRange,
): GlottalAnalysis {
  const voicing = voicingOfSpeech(speech, sampleRate, trackPitch(speech, sampleRate, range))
  return { ...voicing, speechSpans: [{ startSample: 0, endSample: speech.length }] }
}

/** Closures and pitch from Lx, and from the speech where Lx is dead. */
export function analyseWithLx(
  { speech, lx }: SpeechAndLx,
  sampleRate: number,
  calibration: LxCalibration,
): GlottalAnalysis {
  const speechPitch = trackPitch(speech, sampleRate)
  const heard = findLxClosures(lx, sampleRate, calibration).map(
    (closure) => closure + calibration.delaySamples,
  )
  const closures = withoutBuzz(heard, sampleRate, () => speechPitch)
  const fromLx = { closures, track: pitchOfClosures(closures, sampleRate, speech.length) }
  const speechSpans = deadSpans(closures, fromLx.track, speechPitch)
  if (speechSpans.length === 0) return { ...fromLx, speechSpans }
  const fromSpeech = voicingOfSpeech(speech, sampleRate, speechPitch)
  return { ...patchVoicing(fromLx, fromSpeech, speechSpans, sampleRate), speechSpans }
}
