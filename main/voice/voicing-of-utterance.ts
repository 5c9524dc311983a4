import type { ClosureCorrections } from '../../common/closures.ts'
import { analyseSound } from '../glottis/analyse-sound.ts'
import { correctedSpans, correctVoicing } from '../glottis/corrected-voicing.ts'
import { soundInMemory } from '../glottis/sound.ts'
import { trackPitch, type PitchRange } from '../signal/pitch.ts'
import { patchVoicing, voicingAtRate, voicingOfSpeech, type Voicing } from '../signal/voicing.ts'
import { VOICE_RATE } from '../units/measure-units.ts'

export interface DecodedUtterance {
  /** The speech, followed by the Lx where there is one, at `sampleRate`. */
  channels: Float32Array[]
  sampleRate: number
  /** At the voice's rate. */
  speech: Float32Array
}

/** The pitch and closures that a voice is built from, at its rate: those of Lx if it is alive, as corrected. */
export async function voicingOfUtterance(
  { channels, sampleRate, speech }: DecodedUtterance,
  corrections: ClosureCorrections,
  pitchRange?: PitchRange,
): Promise<Voicing> {
  const fromSpeech = () => voicingOfSpeech(speech, VOICE_RATE, trackPitch(speech, VOICE_RATE, pitchRange))
  const spans = correctedSpans(corrections, sampleRate)
  if (channels.length === 1 && spans.length === 0) return fromSpeech()

  const found = await analyseSound({ ...soundInMemory(channels, sampleRate), pitchRange })
  const shown = voicingAtRate(
    correctVoicing(found, corrections, sampleRate),
    sampleRate,
    VOICE_RATE,
    speech.length,
  )
  if (found.calibration) return shown
  // The editor works at the recording's own rate, so it can differ a little. Near a correction, what the person saw stands.
  const scale = VOICE_RATE / sampleRate
  const scaled = spans.map((span) => ({
    startSample: span.startSample * scale,
    endSample: span.endSample * scale,
  }))
  return patchVoicing(fromSpeech(), shown, scaled, VOICE_RATE)
}
