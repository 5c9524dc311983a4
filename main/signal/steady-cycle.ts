// One cycle of a wave that has a recording's spectrum at some moment, but a period of our choosing.
import FFT from 'fft.js'
import { sum } from '../../common/numbers.ts'

const FFT_SAMPLES = 1024
const BINS = FFT_SAMPLES / 2
/** A Hann window of three periods sees the same power wherever the pulses lie in it. */
const WINDOW_PERIODS = 3
/** The logarithm needs a floor, 80 dB under the strongest band. */
const LEAST_POWER_SHARE = 1e-8
/** With this share of its power in the upper band, a sound is hiss there, and its harmonics get no common phase. */
const HISS = { fromHz: 3000, share: 0.1 }

const fft = new FFT(FFT_SAMPLES)
const [spectrum, scratch] = [new Float64Array(2 * FFT_SAMPLES), new Float64Array(2 * FFT_SAMPLES)]

/** The power below each bin's upper edge. The last is the signal's mean square around `centre`. */
function cumulativePower(speech: Float32Array, centre: number, periodSamples: number): Float64Array {
  const half = Math.min(BINS, (WINDOW_PERIODS * periodSamples) / 2)
  const first = Math.ceil(centre - half)
  const window = new Float64Array(Math.floor(2 * half)).map(
    (_, at) => 0.5 + 0.5 * Math.cos((Math.PI * (first + at - centre)) / half),
  )
  const windowed = window.map((weight, at) => weight * (speech[first + at] ?? 0))
  const offset = sum(windowed) / sum(window)
  const frame = new Float64Array(FFT_SAMPLES)
  frame.set(windowed.map((value, at) => value - offset * window[at]!))
  fft.realTransform(spectrum, frame)
  const scale = 2 / (FFT_SAMPLES * sum(window.map((weight) => weight * weight)))
  let total = 0
  return new Float64Array(BINS + 1).map(
    (_, bin) => (total += scale * (spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2)),
  )
}

/** The power in a bin, as the mean over `widthBins` around it. */
function densityOf(cumulative: Float64Array, widthBins: number): (bin: number) => number {
  function below(bin: number): number {
    const edge = Math.min(BINS, Math.max(0, bin - 0.5))
    const whole = Math.min(BINS - 1, Math.floor(edge))
    return cumulative[whole]! + (edge - whole) * (cumulative[whole + 1]! - cumulative[whole]!)
  }
  return (bin) => (below(bin + widthBins / 2) - below(bin - widthBins / 2)) / widthBins
}

/** The phases, by bin, with which that spectrum's energy comes as early as it can. */
function minimumPhases(powers: Float64Array): Float64Array {
  const floor = LEAST_POWER_SHARE * Math.max(...powers)
  scratch.fill(0)
  powers.forEach((power, bin) => {
    scratch[2 * bin] = scratch[2 * ((FFT_SAMPLES - bin) % FFT_SAMPLES)] = Math.log(Math.max(floor, power)) / 2
  })
  fft.inverseTransform(spectrum, scratch)
  const causal = new Float64Array(FFT_SAMPLES)
  for (let lag = 1; lag < BINS; lag++) causal[lag] = 2 * spectrum[2 * lag]!
  fft.realTransform(spectrum, causal)
  return powers.map((_, bin) => spectrum[2 * bin + 1]!)
}

export interface SteadyCycle {
  /** It loops without a jump, and its pulse is at sample 0. */
  samples: Float32Array
  hasHiss: boolean
}

/** `speech` has a period of `ownSamples` at `centre`. The cycle has the same power in each band. */
export function steadyCycle(
  speech: Float32Array,
  sampleRate: number,
  centre: number,
  ownSamples: number,
  periodSamples: number,
): SteadyCycle {
  const samples = new Float32Array(periodSamples)
  const cumulative = cumulativePower(speech, centre, ownSamples)
  const total = cumulative[BINS]!
  if (total === 0) return { samples, hasHiss: false }

  const [ownBins, stepBins] = [FFT_SAMPLES / ownSamples, FFT_SAMPLES / periodSamples]
  const density = densityOf(cumulative, Math.max(ownBins, stepBins))
  // Below its first harmonic a voice says nothing of its spectrum, so that level is held.
  const powers = cumulative.map((_, bin) => density(Math.max(bin, Math.min(ownBins, stepBins))))
  const phases = minimumPhases(powers)
  const hissBin = Math.round((HISS.fromHz * FFT_SAMPLES) / sampleRate)
  const hasHiss = 1 - cumulative[hissBin]! / total > HISS.share

  const turns = Float64Array.from(samples, (_, at) => (2 * Math.PI * at) / periodSamples)
  const [cosines, sines] = [turns.map(Math.cos), turns.map(Math.sin)]
  for (let harmonic = 1; harmonic < periodSamples / 2; harmonic++) {
    const bin = Math.round(harmonic * stepBins)
    const amplitude = Math.sqrt(2 * stepBins * density(harmonic * stepBins))
    const phase = hasHiss && bin > hissBin ? scatteredPhase(harmonic, centre) : phases[bin]!
    const [real, imaginary] = [amplitude * Math.cos(phase), amplitude * Math.sin(phase)]
    for (let at = 0, turn = 0; at < periodSamples; at++, turn = (turn + harmonic) % periodSamples)
      samples[at]! += real * cosines[turn]! - imaginary * sines[turn]!
  }
  return { samples, hasHiss }
}

/** As good as random, and the same on every run. */
function scatteredPhase(harmonic: number, centre: number): number {
  const seed = harmonic * 7919 + Math.round(centre)
  return (2 * Math.PI * Math.imul(Math.imul(seed, seed) ^ (seed >> 3), 0x9e3779b1)) / 2 ** 32
}
