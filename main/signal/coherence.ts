import FFT from 'fft.js'
import { sum } from '../../common/numbers.ts'
import { hannWindow } from './numeric.ts'

/** At 8 kHz, 128 ms: longer than the early echoes of a room, and than the delay between two microphones. */
const FRAME_SAMPLES = 1024
const HOP_SAMPLES = FRAME_SAMPLES / 4

/**
 * The share of `output`'s energy that one fixed filter can make of `input`, from 0 to 1 (Welch's
 * magnitude-squared coherence, weighted by the output's spectrum). Short signals come out high by chance.
 */
export function coherence(input: Float32Array, output: Float32Array): number {
  const [fft, window] = [new FFT(FRAME_SAMPLES), hannWindow(FRAME_SAMPLES)]
  const spectrumOf = (samples: Float32Array, start: number) => {
    const spectrum = new Float64Array(2 * FRAME_SAMPLES)
    fft.realTransform(
      spectrum,
      window.map((weight, i) => weight * (samples[start + i] ?? 0)),
    )
    return spectrum
  }
  const sums = () => new Float64Array(FRAME_SAMPLES / 2)
  const [inputPower, outputPower, crossReal, crossImaginary] = [sums(), sums(), sums(), sums()]
  for (let start = HOP_SAMPLES - FRAME_SAMPLES; start < input.length; start += HOP_SAMPLES) {
    const [x, y] = [spectrumOf(input, start), spectrumOf(output, start)]
    for (let bin = 0, re = 0, im = 1; bin < inputPower.length; bin++, re += 2, im += 2) {
      inputPower[bin]! += x[re]! ** 2 + x[im]! ** 2
      outputPower[bin]! += y[re]! ** 2 + y[im]! ** 2
      crossReal[bin]! += x[re]! * y[re]! + x[im]! * y[im]!
      crossImaginary[bin]! += x[re]! * y[im]! - x[im]! * y[re]!
    }
  }
  const explained = inputPower.map(
    (power, bin) => (crossReal[bin]! ** 2 + crossImaginary[bin]! ** 2) / power || 0,
  )
  return sum(explained) / sum(outputPower)
}
