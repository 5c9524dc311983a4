// The places in the signal that a boundary can be brought to.
import type { Span } from '../../common/annotation.ts'
import { msToSamples } from '../../common/time.ts'
import type { Scene } from './scene.ts'

type Voice = Pick<Scene, 'closuresIn' | 'sampleRate'>

/** Further off, a closure or a crossing belongs to another sound. */
export const SNAP_REACH_MS = 20
/** A longer gap between closures is no cycle. */
const LONGEST_PERIOD_MS = 25
/** Stepping gets over a pause this long. */
const STEP_REACH_MS = 5000

function closuresRound({ closuresIn, sampleRate }: Voice, sample: number, reachMs: number): number[] {
  const reach = msToSamples(reachMs, sampleRate)
  return closuresIn({ startSample: sample - reach, endSample: sample + reach + 1 })
}

function leastBy<Value>(values: Value[], cost: (value: Value) => number): Value | undefined {
  return values.reduce<Value | undefined>(
    (best, value) => (best === undefined || cost(value) < cost(best) ? value : best),
    undefined,
  )
}

export const nearestOf = (samples: number[], sample: number): number | undefined =>
  leastBy(samples, (other) => Math.abs(other - sample))

export function nearestClosure(voice: Voice, sample: number, reachMs = STEP_REACH_MS): number | undefined {
  return nearestOf(closuresRound(voice, sample, reachMs), sample)
}

export function closureBeyond(voice: Voice, sample: number, step: 1 | -1): number | undefined {
  const beyond = closuresRound(voice, sample, STEP_REACH_MS).filter(
    (closure) => (closure - sample) * step > 0,
  )
  return nearestOf(beyond, sample)
}

/** What lies between the closures on either side of a sample. */
export function betweenClosures(voice: Voice, sample: number): Span {
  const reach = msToSamples(STEP_REACH_MS, voice.sampleRate)
  return {
    startSample: (closureBeyond(voice, sample, -1) ?? sample - reach) + 1,
    endSample: closureBeyond(voice, sample, 1) ?? sample + reach,
  }
}

/** The length of the cycle that a step would cross, or of the nearest one, so a closure leads to the next. */
export function periodAt(voice: Voice, sample: number, step: 1 | -1): number | undefined {
  const closures = closuresRound(voice, sample, 3 * LONGEST_PERIOD_MS)
  const cycles = closures
    .slice(1)
    .map((end, at) => ({ start: closures[at]!, end }))
    .filter(({ start, end }) => end - start <= msToSamples(LONGEST_PERIOD_MS, voice.sampleRate))
  const crossed = sample + step / 2
  const cycle = leastBy(cycles, ({ start, end }) => Math.max(start - crossed, crossed - end))
  return cycle && cycle.end - cycle.start
}

/** Of the two samples round the crossing nearest to index `at`, the one closer to zero. */
export function nearestZeroCrossing(samples: Float32Array, at: number): number | undefined {
  const crossings = []
  for (let index = 0; index + 1 < samples.length; index++) {
    const [before, after] = [samples[index]!, samples[index + 1]!]
    if (Math.sign(before) !== Math.sign(after))
      crossings.push(Math.abs(after) < Math.abs(before) ? index + 1 : index)
  }
  return nearestOf(crossings, at)
}
