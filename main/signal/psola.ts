// TD-PSOLA (Moulines and Charpentier, 1990): the periods of recorded speech, set down again at another pace and pitch.
import { indexAt, type Span } from '../../common/annotation.ts'
import { clamp } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'
import type { Grain } from './overlap-add.ts'
import { contourAt, type PitchPoint } from './pitch-contour.ts'

/** Noise is copied in steps of uneven length, or it would hum at their rate once it is stretched. */
const NOISE_STEP_MS = { least: 4, most: 8 }
const GOLDEN_SHARE = (Math.sqrt(5) - 1) / 2
/** Whatever is asked for. */
const PITCH_LIMITS_HZ = { least: 20, most: 2000 }

/** A span of a source, and the span of the result that it is to fill. */
export interface Stretch {
  source: Float32Array
  from: Span
  to: Span
}

/** The sound around a pitch mark. */
export interface Cycle {
  source: Float32Array
  mark: number
  /** Where the mark falls once its stretch is laid out. */
  sample: number
  /** To the marks beside it, or `Infinity` where the voicing begins or ends. */
  beforeSamples: number
  afterSamples: number
}

export function mapSample(sample: number, from: Span, to: Span): number {
  const share = (sample - from.startSample) / (from.endSample - from.startSample)
  return to.startSample + share * (to.endSample - to.startSample)
}

const hzAt = (pitch: PitchPoint[], sample: number) =>
  clamp(contourAt(pitch, sample), PITCH_LIMITS_HZ.least, PITCH_LIMITS_HZ.most)

/** The cycles of one unbroken voicing, repeated or left out so that they come at the pitch, from `startSample` on. */
function repace(cycles: Cycle[], startSample: number, pitch: PitchPoint[], sampleRate: number): Cycle[] {
  const placed: Cycle[] = []
  const last = cycles.at(-1)!
  for (let sample = startSample, at = 0; ;) {
    while (cycles[at] !== last && cycles[at + 1]!.sample - sample <= sample - cycles[at]!.sample) at++
    const cycle = cycles[at]!
    const before = at === 0 ? cycle.afterSamples : cycle.beforeSamples
    const after = cycle === last ? cycle.beforeSamples : cycle.afterSamples
    const period =
      pitch.length > 0 ? sampleRate / hzAt(pitch, sample + sampleRate / hzAt(pitch, sample) / 2) : after
    const isFinal = sample + period / 2 >= last.sample
    // The outermost windows reach to the noise beside them, so that no gap is left.
    placed.push({
      ...cycle,
      sample: Math.round(sample),
      beforeSamples: placed.length === 0 ? Infinity : before,
      afterSamples: isFinal ? Infinity : after,
    })
    if (isFinal) return placed
    sample += period
  }
}

/** What the stretches have at a sample of the result, for where there is no pitch to keep. */
function noiseAt(stretches: Stretch[], starts: { sample: number }[], sample: number): Cycle {
  const { source, from, to } = stretches[indexAt(starts, sample)]!
  const mark = Math.round(mapSample(sample, to, from))
  return { source, mark, sample, beforeSamples: Infinity, afterSamples: Infinity }
}

/**
 * Fills `span` from stretches that abut and are not empty. Each of `voicings` has two cycles or more. With no `pitch`
 * they keep their own. The first grain has no rise and the last no fall.
 */
export function psolaGrains(
  stretches: Stretch[],
  voicings: Cycle[][],
  pitch: PitchPoint[],
  { startSample, endSample }: Span,
  sampleRate: number,
): Grain[] {
  const starts = stretches.map(({ to }) => ({ sample: to.startSample }))
  const leastStep = msToSamples(NOISE_STEP_MS.least, sampleRate)
  const stepRange = msToSamples(NOISE_STEP_MS.most, sampleRate) - leastStep
  const placed = [noiseAt(stretches, starts, startSample)]
  function fillUpTo(limit: number): void {
    for (;;) {
      const step = leastStep + Math.round(stepRange * ((placed.length * GOLDEN_SHARE) % 1))
      const sample = placed.at(-1)!.sample + step
      if (sample + leastStep > limit) return
      placed.push(noiseAt(stretches, starts, sample))
    }
  }
  for (const cycles of voicings) {
    fillUpTo(Math.min(cycles[0]!.sample, endSample))
    const start = Math.max(cycles[0]!.sample, placed.at(-1)!.sample)
    for (const cycle of repace(cycles, start, pitch, sampleRate))
      if (cycle.sample <= endSample) placed.push(cycle)
  }
  fillUpTo(endSample)
  placed.push(noiseAt(stretches, starts, endSample))

  // A window ends at the nearer of the next mark here and the next in the source, so that it holds one pulse.
  return placed.map(({ source, mark, sample, beforeSamples, afterSamples }, at) => ({
    source,
    startSample: mark,
    endSample: mark,
    riseSamples: Math.min(beforeSamples, sample - (placed[at - 1]?.sample ?? sample)),
    fallSamples: Math.min(afterSamples, (placed[at + 1]?.sample ?? sample) - sample),
    atSample: sample,
  }))
}
