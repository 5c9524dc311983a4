// Slow playback by waveform-similarity overlap-add (WSOLA; Verhelst and Roelands, 1993).
import { clamp } from './numbers.ts'
import { msToSamples } from './time.ts'

export const SLOWEST_SPEED = 0.25

/** How long one piece takes to fade into the next. Longer would make bursts stutter. */
const HOP_MS = 10
/** A piece may come from anywhere in a range this wide, which holds a whole period of the lowest voice. */
const SEARCH_MS = 17
/** The shortest stretch over which two pieces are compared: most of such a period. */
const MATCH_MS = 15
/** Pieces are first compared at about this rate, and then to the sample. */
const COARSE_HZ = 4000
/** A best match that correlates less than this is chance: the sound is noise. */
const PERIODIC_FROM = 0.5
const GOLDEN_RATIO = (1 + Math.sqrt(5)) / 2

/** The sound at a speed from 0.25 to 1, with its pitch kept. */
export function slowed(samples: Float32Array, sampleRate: number, speed: number): Float32Array<ArrayBuffer> {
  if (!(speed >= SLOWEST_SPEED && speed <= 1))
    throw new RangeError(`The speed must be from ${SLOWEST_SPEED} to 1, not ${speed}.`)
  const output = new Float32Array(Math.round(samples.length / speed))
  output.set(samples)
  // A short sound is cut finer, to leave room for the search.
  const hop = Math.min(msToSamples(HOP_MS, sampleRate), Math.floor(samples.length / 5))
  if (output.length === samples.length) return output
  if (hop === 0) return output.map((_, i) => samples[Math.floor(i * speed)] ?? 0)

  const bestMatch = matcher(samples, sampleRate)
  const fade = Float32Array.from({ length: hop }, (_, i) => Math.sin((Math.PI * (i + 0.5)) / (2 * hop)) ** 2)
  // A piece fades in over one hop and out over the next, so it needs two of them.
  const lastStart = samples.length - 2 * hop
  const range = Math.min(msToSamples(SEARCH_MS, sampleRate), lastStart)
  let fadingOut = 0
  for (let at = 0; at < output.length; at += hop) {
    const due = Math.round((at + hop) * speed) - hop
    const earliest = clamp(due - (range >> 1), 0, lastStart - range)
    const fadingIn = at === 0 ? 0 : bestMatch(fadingOut, earliest, earliest + range)
    for (let i = 0, count = Math.min(hop, output.length - at); i < count; i++) {
      const old = samples[fadingOut + i]!
      output[at + i] = old + fade[i]! * (samples[fadingIn + i]! - old)
    }
    fadingOut = fadingIn + hop
  }
  return output
}

/** Gives a function that finds the start, in a range, of the piece most like the one at `model`. */
function matcher(samples: Float32Array, sampleRate: number) {
  const stride = Math.max(1, Math.floor(sampleRate / COARSE_HZ))
  const smooth = movingSum(samples, stride)
  const matchSamples = msToSamples(MATCH_MS, sampleRate)
  let scatter = 0

  return (model: number, earliest: number, latest: number): number => {
    if (model >= earliest && model <= latest) return model
    const length = Math.min(matchSamples, samples.length - Math.max(model, latest))
    const search = (signal: Float32Array, from: number, to: number, step: number) => {
      let best = from
      for (let start = from, most = -Infinity; start <= to; start += step) {
        const score = likeness(signal, model, start, length, stride)
        if (score > most) {
          most = score
          best = start
        }
      }
      return best
    }
    const near = search(smooth, earliest, latest, stride)
    const best = search(
      samples,
      Math.max(earliest, near - stride + 1),
      Math.min(latest, near + stride - 1),
      1,
    )
    const perfect = likeness(samples, model, model, length, stride)
    if (likeness(samples, model, best, length, stride) >= PERIODIC_FROM * perfect) return best
    // Noise that is repeated at a steady distance buzzes.
    scatter = (scatter + GOLDEN_RATIO) % 1
    return earliest + Math.round(scatter * (latest - earliest))
  }
}

/** The correlation of two stretches, over the size of the second, from every `stride`th sample. */
function likeness(
  signal: Float32Array,
  model: number,
  start: number,
  length: number,
  stride: number,
): number {
  let product = 0
  let energy = Number.MIN_VALUE
  for (let i = 0; i < length; i += stride) {
    const value = signal[start + i]!
    product += value * signal[model + i]!
    energy += value * value
  }
  return product / Math.sqrt(energy)
}

/** A low-pass filter, so that a coarse search does not step over the match. */
function movingSum(samples: Float32Array, width: number): Float32Array {
  const sums = new Float32Array(samples.length)
  for (let i = 0, sum = 0; i < samples.length; i++) {
    sum += samples[i]! - (i < width ? 0 : samples[i - width]!)
    sums[i] = sum
  }
  return sums
}
