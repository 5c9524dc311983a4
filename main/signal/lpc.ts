import { msToSamples } from '../../common/time.ts'
import { SHIFTS_AT_ONCE, shiftedDotProducts } from './dot-product.ts'
import { hannWindow } from './numeric.ts'

const FRAME_MS = 25

export interface Framing {
  window: Float32Array
  /** The share of each sample that is taken from the next. */
  preEmphasis: number
  /** A trace of white noise keeps the recursion stable on a pure tone. */
  noiseShare: number
}

function usualFraming(sampleRate: number): Framing {
  return { window: hannWindow(msToSamples(FRAME_MS, sampleRate)), preEmphasis: 0.97, noiseShare: 1e-6 }
}

/** Linear prediction by the autocorrelation method. It reuses its buffers, being run on very many frames. */
export class LinearPredictor {
  private readonly framing: Framing
  private readonly frame: Float32Array
  private readonly correlation: Float64Array
  private readonly polynomial: Float64Array

  constructor(sampleRate: number, order: number, framing = usualFraming(sampleRate)) {
    this.framing = framing
    // Zeros after the frame let every lag run over the whole of it.
    this.frame = new Float32Array(framing.window.length + order + SHIFTS_AT_ONCE)
    this.correlation = new Float64Array(order + SHIFTS_AT_ONCE)
    this.polynomial = new Float64Array(order + 1)
  }

  /** The inverse filter 1, a1, a2... of the frame round `centreSample`. The next call overwrites it. */
  fit(samples: Float32Array, centreSample: number): Float64Array {
    const { frame, correlation } = this
    const { window, preEmphasis, noiseShare } = this.framing
    const first = Math.round(centreSample) - (window.length >> 1)
    const end = Math.min(window.length, samples.length - first)
    frame.fill(0)
    for (let i = Math.max(0, 1 - first); i < end; i++) {
      frame[i] = window[i]! * (samples[first + i]! - preEmphasis * samples[first + i - 1]!)
    }
    for (let lag = 0; lag < this.polynomial.length; lag += SHIFTS_AT_ONCE) {
      shiftedDotProducts(frame, 0, frame, lag, window.length, correlation, lag)
    }
    correlation[0]! *= 1 + noiseShare
    solveLevinson(correlation, this.polynomial)
    return this.polynomial
  }
}

/** The Levinson-Durbin recursion. Silence leaves the filter that changes nothing. */
function solveLevinson(correlation: Float64Array, polynomial: Float64Array): void {
  polynomial.fill(0)
  polynomial[0] = 1
  let error = correlation[0]!
  for (let order = 1; order < polynomial.length && error > 0; order++) {
    let sum = 0
    for (let k = 0; k < order; k++) sum += polynomial[k]! * correlation[order - k]!
    const reflection = -sum / error
    for (let low = 0, high = order; low <= high; low++, high--) {
      const lowValue = polynomial[low]!
      const highValue = polynomial[high]!
      polynomial[low] = lowValue + reflection * highValue
      polynomial[high] = highValue + reflection * lowValue
    }
    error *= 1 - reflection * reflection
  }
}
