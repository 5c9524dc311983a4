import type { Span } from '../../common/annotation.ts'
import { correctedClosures, type ClosureCorrections } from '../../common/closures.ts'
import { pitchOfClosures } from '../signal/closure-pitch.ts'
import { WIDE_PITCH_RANGE } from '../signal/pitch.ts'
import { patchVoicing, type Voicing } from '../signal/voicing.ts'

/** Where corrections change the pitch: within the longest period of each. The spans ascend and are apart. */
export function correctedSpans(
  { addedSamples, removedSamples }: ClosureCorrections,
  sampleRate: number,
): Span[] {
  const reach = sampleRate / WIDE_PITCH_RANGE.minHz
  const spans: Span[] = []
  for (const sample of [...addedSamples, ...removedSamples].sort((a, b) => a - b)) {
    const last = spans.at(-1)
    if (last && last.endSample >= sample - reach) last.endSample = sample + reach
    else spans.push({ startSample: sample - reach, endSample: sample + reach })
  }
  return spans
}

/** The corrected closures, and near each correction the pitch that they make. */
export function correctVoicing(found: Voicing, corrections: ClosureCorrections, sampleRate: number): Voicing {
  const endSample = found.track.hz.length * found.track.stepSamples
  const closures = correctedClosures(found.closures, corrections, sampleRate, { startSample: 0, endSample })
  const corrected = { closures, track: pitchOfClosures(closures, sampleRate, endSample) }
  return {
    closures,
    track: patchVoicing(found, corrected, correctedSpans(corrections, sampleRate), sampleRate).track,
  }
}
