import type { Span } from '../../common/annotation.ts'
import { placePitchMarks } from './pitch-marks.ts'
import { pitchAt, pitchStepSamples, type PitchTrack } from './pitch.ts'

/** The pitch of a signal and its glottal closures, wherever they came from. */
export interface Voicing {
  track: PitchTrack
  /** Ascending sample positions, which may have fractions. */
  closures: number[]
}

/** Two sources can place one closure this share of a period apart. */
const SAME_CLOSURE_PERIODS = 0.6

export function voicingOfSpeech(speech: Float32Array, sampleRate: number, track: PitchTrack): Voicing {
  return { track, closures: [...placePitchMarks(speech, sampleRate, track)] }
}

/** The frames whose centres lie in a span. */
export function framesIn(
  { startSample, endSample }: Span,
  stepSamples: number,
): [start: number, end: number] {
  return [Math.max(0, Math.ceil(startSample / stepSamples)), Math.max(0, Math.ceil(endSample / stepSamples))]
}

/** `base`, with `patch` in its place within `spans`, which ascend. No closure is doubled where the two meet. */
export function patchVoicing(base: Voicing, patch: Voicing, spans: Span[], sampleRate: number): Voicing {
  const track = { ...base.track, hz: base.track.hz.slice() }
  for (const span of spans) {
    const [start, end] = framesIn(span, track.stepSamples)
    if (start < track.hz.length) track.hz.set(patch.track.hz.subarray(start, end), start)
  }
  const patched = partitionClosures(patch.closures, spans).inside
  let next = 0
  const kept = partitionClosures(base.closures, spans).outside.filter((closure) => {
    const hz = pitchAt(base.track, closure)
    const reach = hz > 0 ? (SAME_CLOSURE_PERIODS * sampleRate) / hz : 0
    while (patched[next]! < closure - reach) next++
    return !(patched[next]! < closure + reach)
  })
  return { track, closures: [...kept, ...patched].sort((a, b) => a - b) }
}

/** The spans must ascend. */
export function partitionClosures(closures: number[], spans: Span[]) {
  const [inside, outside]: [number[], number[]] = [[], []]
  let next = 0
  for (const closure of closures) {
    while (next < spans.length && spans[next]!.endSample <= closure) next++
    const side = next < spans.length && spans[next]!.startSample <= closure ? inside : outside
    side.push(closure)
  }
  return { inside, outside }
}

/** The same voicing, for a copy of the signal that has `sampleCount` samples at another rate. */
export function voicingAtRate(
  { track, closures }: Voicing,
  fromRate: number,
  toRate: number,
  sampleCount: number,
): Voicing {
  const stepSamples = pitchStepSamples(toRate)
  const hz = new Float32Array(Math.ceil(sampleCount / stepSamples)).map((_, frame) =>
    pitchAt(track, (frame * stepSamples * fromRate) / toRate),
  )
  return { track: { stepSamples, hz }, closures: closures.map((closure) => (closure * toRate) / fromRate) }
}
