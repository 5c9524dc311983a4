import { clamp } from '../../common/numbers.ts'

/** Parts of a cycle, as fractions of its period from the instant of closure. */
const CLOSING_SHARE = 0.09
const OPENING_STARTS_AT = 0.16
const OPEN_AT = 0.58
/** The instrument's coupling filter, which makes the open phase drift back towards zero. */
const HIGH_PASS_HZ = 18
const PEAK = 0.3
/** The folds meet more lightly in the first and last cycles of a voiced stretch. */
const EDGE_STRENGTHS = [0.6, 0.85]

const smoothStep = (x: number): number => (1 - Math.cos(Math.PI * clamp(x, 0, 1))) / 2

/** Vocal fold contact: a sudden closing, steepest at phase 0, then a slower opening with a knee. */
function contact(phase: number): number {
  const opening = Math.max(0, (phase - OPENING_STARTS_AT) / (OPEN_AT - OPENING_STARTS_AT))
  return smoothStep(phase / CLOSING_SHARE + 0.5) * (1 - smoothStep(opening ** 1.4))
}

function highPass(samples: Float32Array, sampleRate: number): Float32Array {
  const keep = Math.exp((-2 * Math.PI * HIGH_PASS_HZ) / sampleRate)
  let level = 0
  return samples.map((value) => {
    level = keep * level + (1 - keep) * value
    return value - level
  })
}

/** An Lx signal, with contact upwards, from the glottal closures (in samples) of each voiced stretch. */
export function simulateLx(stretches: number[][], sampleCount: number, sampleRate: number): Float32Array {
  const lx = new Float32Array(sampleCount)
  for (const closures of stretches.filter(({ length }) => length > 1)) {
    closures.forEach((closure, i) => {
      const period = Math.abs((closures[i + 1] ?? closures[i - 1]!) - closure)
      const strength = PEAK * (EDGE_STRENGTHS[Math.min(i, closures.length - 1 - i)] ?? 1)
      const first = Math.max(0, Math.ceil(closure - (period * CLOSING_SHARE) / 2))
      const last = Math.min(sampleCount - 1, closure + period * OPEN_AT)
      for (let n = first; n <= last; n++) lx[n]! += strength * contact((n - closure) / period)
    })
  }
  return highPass(lx, sampleRate)
}
