// Signals of known construction, for this folder's tests.
import { peakOf } from './energy.ts'

export interface SyntheticVoice {
  speech: Float32Array
  /** Contact between the folds: up at each closure, then slowly down. */
  lx: Float32Array
  /** The sample of each glottal closure. */
  closures: number[]
}

/** Frequency and bandwidth in Hz. */
type Formant = readonly [number, number]

export const VOWEL_A: Formant[] = [
  [730, 90],
  [1090, 110],
  [2440, 170],
]
export const VOWEL_I: Formant[] = [
  [290, 70],
  [2290, 110],
  [3010, 170],
]

/** Uniform white noise from a linear congruential generator. */
export function seededNoise(length: number, amplitude: number, seed = 1): Float32Array {
  let state = seed
  return new Float32Array(length).map(() => {
    state = (Math.imul(state, 1664525) + 1013904223) | 0
    return (amplitude * state) / 2 ** 31
  })
}

export function sine(length: number, hz: number, sampleRate: number): Float32Array {
  return new Float32Array(length).map((_, i) => Math.sin((2 * Math.PI * hz * i) / sampleRate))
}

export function mix(a: Float32Array, b: Float32Array): Float32Array {
  return a.map((value, i) => value + b[i]!)
}

/** Filters by 1 / (1 - 2 r cos(angle) z^-1 + r^2 z^-2). */
export function throughPolePair(input: Float32Array, radius: number, angle: number): Float32Array {
  const output = new Float32Array(input.length)
  input.forEach((value, i) => {
    output[i] =
      value + 2 * radius * Math.cos(angle) * (output[i - 1] ?? 0) - radius ** 2 * (output[i - 2] ?? 0)
  })
  return output
}

/** t^2 - t^3 over the open half of the cycle, stopping dead at the closure. */
function glottalFlow(phase: number): number {
  const open = Math.max(0, 2 * (phase - Math.floor(phase)) - 1)
  return open ** 2 - open ** 3
}

/** Glottal pulses through formants, peaking at 0.5. `hzAt` gives the pitch at a time in seconds, or 0. */
export function syntheticVoice(
  seconds: number,
  sampleRate: number,
  hzAt: (time: number) => number,
  formants = VOWEL_A,
): SyntheticVoice {
  const source = new Float32Array(Math.round(seconds * sampleRate))
  const lx = new Float32Array(source.length)
  const closures: number[] = []
  for (let i = 0, phase = 0; i < source.length; i++) {
    const hz = hzAt(i / sampleRate)
    if (hz === 0) continue
    phase += hz / sampleRate
    if (phase >= 1) {
      phase -= 1
      closures.push(i)
    }
    // Differencing the flow, rather than sampling its slope, lets a closure fall between samples.
    source[i] = glottalFlow(phase) - glottalFlow(phase - hz / sampleRate)
    lx[i] = 0.5 * (1 - phase) ** 2
  }
  return { speech: throughFormants(source, formants, sampleRate), lx, closures }
}

/** It peaks at 0.5. */
export function throughFormants(source: Float32Array, formants: Formant[], sampleRate: number): Float32Array {
  const speech = formants.reduce<Float32Array>(
    (signal, [hz, bandwidthHz]) =>
      throughPolePair(
        signal,
        Math.exp((-Math.PI * bandwidthHz) / sampleRate),
        (2 * Math.PI * hz) / sampleRate,
      ),
    source,
  )
  const peak = peakOf(speech)
  return speech.map((value) => (0.5 * value) / peak)
}

/** A pitch for `syntheticVoice` that sounds from 0.2 s to 0.8 s only. */
export function inTheMiddle(hz: number): (time: number) => number {
  return (time) => (time >= 0.2 && time < 0.8 ? hz : 0)
}
