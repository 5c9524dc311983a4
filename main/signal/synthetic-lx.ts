// Laryngograph signals with known closures, for tests.
import { clamp } from '../../common/numbers.ts'
import { mix, seededNoise, throughFormants, VOWEL_A } from './synthetic-voice.ts'

const ease = (x: number) => (1 - Math.cos(Math.PI * clamp(x, 0, 1))) / 2

/** Contact at `ms` from a closure, in a cycle of `periodMs`. Each is steepest at 0. */
export const CYCLE_SHAPES = {
  /** A quick closing, a plateau and a slower opening. */
  modal: (ms, periodMs) => ease(ms / (0.1 * periodMs) + 0.5) * (1 - ease((ms / periodMs - 0.2) / 0.4)),
  /** A jump, and a fall for the whole of the cycle. */
  sawtooth: (ms, periodMs) => ease(ms / 0.1 + 0.5) * (1 - clamp(ms / periodMs, 0, 1)),
  /** Steepest at first touch, so that smoothing makes it late. */
  sudden: (ms, periodMs) => (ms < 0 ? 0 : (1 - Math.exp(-ms / 0.3)) * (1 - ease(ms / periodMs / 0.7))),
  /** Not far from a sine. */
  breathy: (ms, periodMs) => ease(ms / (0.25 * periodMs) + 0.5) * (1 - ease((ms / periodMs - 0.13) / 0.55)),
  /** The folds meet in two steps, the second the lesser. */
  doublePeak: (ms, periodMs) =>
    (0.62 * ease(ms / 0.4 + 0.5) + 0.38 * ease((ms - 0.12 * periodMs) / 0.4 + 0.5)) *
    (1 - ease((ms / periodMs - 0.3) / 0.45)),
  /** An opening half as steep as the closing. */
  square: (ms, periodMs) => ease(ms / (0.08 * periodMs) + 0.5) * (1 - ease((ms / periodMs - 0.45) / 0.16)),
} satisfies Record<string, (ms: number, periodMs: number) => number>

export interface LxRecipe {
  sampleRate: number
  hz: number
  shape: keyof typeof CYCLE_SHAPES
  polarity: 1 | -1
  /** Of the loudest voicing over white noise. */
  snrDb: number
  /** These are amplitudes, as shares of a cycle's height. */
  drift: number
  hum: number
  /** How much weaker the second of the three voiced stretches is. */
  dipDb: number
  /** What the end of each stretch turns to. */
  creak: 'none' | 'irregular' | 'doublePulsed'
  seed: number
}

const PLAIN_LX: LxRecipe = {
  ...{ sampleRate: 16_000, hz: 120, shape: 'modal', polarity: 1, creak: 'none' },
  ...{ snrDb: 40, drift: 0, hum: 0, dipDb: 0, seed: 1 },
}

const SECONDS = 2.4
const STRETCH_STARTS = [0.15, 0.9, 1.65]
const STRETCH_SECONDS = 0.55
const CREAK_FROM_SECONDS = 0.3
const HEIGHT = 0.2
const RMS_OVER_HEIGHT = 0.35
/** However long the wait for the next pulse of creak, the folds part within this. */
const LONGEST_CYCLE_MS = 14

function* cyclesOf({ hz, creak, dipDb, seed }: LxRecipe) {
  const chances = seededNoise(10_000, 1, seed).values()
  const chance = () => chances.next().value!
  for (const [stretch, start] of STRETCH_STARTS.entries()) {
    const level = stretch === 1 ? 10 ** (-dipDb / 20) : 1
    for (let elapsed = 0, count = 0; elapsed < STRETCH_SECONDS; count++) {
      let periodMs = (1000 / hz) * (1 + 0.15 * Math.sin(7 * (start + elapsed)) + 0.01 * chance())
      let height = level * Math.min(1, 0.5 + count / 4) * (1 + 0.05 * chance())
      if (elapsed > CREAK_FROM_SECONDS && creak === 'irregular') {
        periodMs = 24 + 16 * chance()
        height *= 0.7 + 0.3 * chance()
      } else if (elapsed > CREAK_FROM_SECONDS && creak === 'doublePulsed') {
        periodMs = (count % 2 ? 12 : 5) + chance()
        height *= count % 2 ? 1 : 0.45
      }
      yield { seconds: start + elapsed, height, periodMs: Math.min(periodMs, LONGEST_CYCLE_MS) }
      elapsed += periodMs / 1000
    }
  }
}

/** Three voiced stretches between silences. The closures are sample positions, with their fractions. */
export function syntheticLx(changes: Partial<LxRecipe> = {}): { lx: Float32Array; closures: number[] } {
  const recipe = { ...PLAIN_LX, ...changes }
  const { sampleRate, polarity, snrDb, drift, hum, seed } = recipe
  const contact = new Float32Array(Math.round(SECONDS * sampleRate))
  const closures: number[] = []
  for (const { seconds, height, periodMs } of cyclesOf(recipe)) {
    const [closure, period] = [seconds * sampleRate, (periodMs * sampleRate) / 1000]
    closures.push(closure)
    for (let i = Math.ceil(closure - period / 4); i <= closure + period; i++)
      contact[i]! += height * CYCLE_SHAPES[recipe.shape]((1000 * (i - closure)) / sampleRate, periodMs)
  }
  const noise = seededNoise(contact.length, Math.sqrt(3) * RMS_OVER_HEIGHT * 10 ** (-snrDb / 20), seed + 1)
  const lx = contact.map((value, i) => {
    const wave = (hz: number) => Math.sin((2 * Math.PI * hz * i) / sampleRate + seed)
    return HEIGHT * (polarity * value + noise[i]! + drift * (wave(0.9) + 0.3 * wave(5.3)) + hum * wave(50))
  })
  return { lx, closures }
}

/** How many true closures have a found one within `tolerance`, and how many found ones have no true one. */
export function matchClosures(found: number[], truth: number[], tolerance: number) {
  const hits = truth.filter((closure) => found.some((mark) => Math.abs(mark - closure) <= tolerance)).length
  return { hits, extra: found.length - hits }
}

/** A vowel struck at each of `closures`, `delaySamples` later. */
export function speechAt(
  closures: number[],
  delaySamples: number,
  length: number,
  sampleRate: number,
): Float32Array {
  const pulses = new Float32Array(length)
  for (const closure of closures) pulses[Math.round(closure + delaySamples)] = 1
  // Side by side the formants sound at once. In a chain they would add a delay of their own.
  return VOWEL_A.map((formant) =>
    throughFormants(pulses, [formant], sampleRate).map((value) => value / 2),
  ).reduce<Float32Array>(mix, new Float32Array(length))
}
