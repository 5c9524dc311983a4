import FFT from 'fft.js'
import { hannWindow, quantile } from './numeric.ts'

/** c0 to c12. */
export const MFCC_COUNT = 13

const WINDOW_SECONDS = 0.02
const BANDS = 24
const LOWEST_HZ = 60
/** Below the edge of a 16 kHz recording's filter, so that recordings at any higher rate compare with it. */
const HIGHEST_HZ = 7600
/** The spectrum is tilted by 6 dB an octave from here up. */
const EMPHASIS_HZ = 100
/** Levels count from this share of the frames, so that a recording's gain plays no part. */
const LOUD_SHARE = 0.95
/** Each band is floored this far below that level, so that digital silence looks like a quiet room. */
const FLOOR = 10 ** (-65 / 10)

const melOf = (hz: number) => Math.log(1 + hz / 700)

/** The mel bands of one frame. */
class FilterBank {
  readonly #window: Float32Array
  readonly #fft: FFT
  readonly #frame: Float64Array
  readonly #spectrum: Float64Array
  /** A bin lies on the falling side of this triangle and the rising side of the next. Both ends have a spare one. */
  readonly #lowerBands: Int32Array
  readonly #lowerWeights: Float64Array
  readonly #upperWeights: Float64Array
  readonly #sums = new Float64Array(BANDS + 2)

  constructor(sampleRate: number) {
    this.#window = hannWindow(Math.round(WINDOW_SECONDS * sampleRate))
    const size = 2 ** Math.ceil(Math.log2(this.#window.length))
    this.#fft = new FFT(size)
    this.#frame = new Float64Array(size)
    this.#spectrum = new Float64Array(2 * size)
    const bins = Math.min(size / 2, Math.ceil((HIGHEST_HZ * size) / sampleRate))
    this.#lowerBands = new Int32Array(bins)
    this.#lowerWeights = new Float64Array(bins)
    this.#upperWeights = new Float64Array(bins)
    for (let bin = Math.ceil((LOWEST_HZ * size) / sampleRate); bin < bins; bin++) {
      const hz = (bin * sampleRate) / size
      const place = ((BANDS + 1) * (melOf(hz) - melOf(LOWEST_HZ))) / (melOf(HIGHEST_HZ) - melOf(LOWEST_HZ))
      const gain = 1 + (hz / EMPHASIS_HZ) ** 2
      this.#lowerBands[bin] = Math.floor(place)
      this.#upperWeights[bin] = gain * (place % 1)
      this.#lowerWeights[bin] = gain * (1 - (place % 1))
    }
  }

  measure(samples: Float32Array, centreSample: number): Float64Array {
    const [window, frame, spectrum, sums] = [this.#window, this.#frame, this.#spectrum, this.#sums]
    // At the ends the window stays inside, as a cut would sound like a click.
    const first = Math.max(
      0,
      Math.min(Math.round(centreSample - window.length / 2), samples.length - window.length),
    )
    const length = Math.min(window.length, samples.length)
    let mean = 0
    for (let i = 0; i < length; i++) mean += samples[first + i]!
    mean /= length
    for (let i = 0; i < length; i++) frame[i] = (samples[first + i]! - mean) * window[i]!
    frame.fill(0, length)
    this.#fft.realTransform(spectrum, frame)
    sums.fill(0)
    const [lowerBands, lowerWeights, upperWeights] = [
      this.#lowerBands,
      this.#lowerWeights,
      this.#upperWeights,
    ]
    for (let bin = 0; bin < lowerBands.length; bin++) {
      const power = spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2
      sums[lowerBands[bin]!]! += power * lowerWeights[bin]!
      sums[lowerBands[bin]! + 1]! += power * upperWeights[bin]!
    }
    return sums.subarray(1, BANDS + 1)
  }
}

const banksByRate = new Map<number, FilterBank>()

const COSINES = Float64Array.from({ length: MFCC_COUNT * BANDS }, (_, at) => {
  const [order, band] = [Math.floor(at / BANDS), at % BANDS]
  return Math.cos((Math.PI * order * (band + 0.5)) / BANDS) / BANDS
})

/**
 * `MFCC_COUNT` numbers for each frame. Frame i is centred on `(i + 0.5) * stepSamples`. c0 is the mean of the
 * bands' natural logarithms, relative to the recording's loud frames.
 */
export function mfccOf(samples: Float32Array, sampleRate: number, stepSamples: number, frameCount: number) {
  const bank = banksByRate.get(sampleRate) ?? new FilterBank(sampleRate)
  banksByRate.set(sampleRate, bank)
  const powers = new Float32Array(frameCount * BANDS)
  const levels = new Float32Array(frameCount)
  for (let frame = 0; frame < frameCount; frame++) {
    const bands = bank.measure(samples, (frame + 0.5) * stepSamples)
    powers.set(bands, frame * BANDS)
    for (let band = 0; band < BANDS; band++) levels[frame]! += bands[band]! / BANDS
  }
  const loudLevel = quantile(levels, LOUD_SHARE) || 1

  const cepstra = new Float32Array(frameCount * MFCC_COUNT)
  const logs = new Float64Array(BANDS)
  for (let frame = 0; frame < frameCount; frame++) {
    for (let band = 0; band < BANDS; band++)
      logs[band] = Math.log(powers[frame * BANDS + band]! / loudLevel + FLOOR)
    for (let order = 0; order < MFCC_COUNT; order++) {
      let sum = 0
      for (let band = 0; band < BANDS; band++) sum += logs[band]! * COSINES[order * BANDS + band]!
      cepstra[frame * MFCC_COUNT + order] = sum
    }
  }
  return cepstra
}
