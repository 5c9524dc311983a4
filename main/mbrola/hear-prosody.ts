// The worker tasks of a copy.
import { trackPitch, type PitchRange } from '../signal/pitch.ts'
import { resample } from '../signal/resample.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { copyProsody, decodeSource, type Source } from '../voice/analyse-utterance.ts'
import { voicingOfUtterance } from '../voice/voicing-of-utterance.ts'

/** The lines that an export would write for the utterance, with its speech and pitch at `VOICE_RATE`. */
export async function hearProsody(request: Source & { pitchRange: PitchRange; obstruents: string[] }) {
  const decoded = await decodeSource(request)
  const { track } = await voicingOfUtterance(decoded, request.corrections, request.pitchRange)
  const { lines } = copyProsody(request.annotation, track, request.obstruents)
  return { lines, track, speech: decoded.speech }
}

/** The pitch of what the voice said, in the same steps. */
export function hearCopy(request: { samples: Float32Array; sampleRate: number; pitchRange: PitchRange }) {
  const { samples, sampleRate, pitchRange } = request
  return trackPitch(resample(samples, sampleRate, VOICE_RATE), VOICE_RATE, pitchRange)
}
