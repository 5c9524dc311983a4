// The last stage: the instant at which a closure is steepest, to a fraction of a sample.
import { dotProduct } from './dot-product.ts'
import { BAND_MS, noiseGain, slopeKernel } from './lx-band.ts'
import { peakOffset } from './numeric.ts'

/** Smoothing steadies the peak of the slope against noise, but draws it towards the slower side. */
const SCALES_MS = [0.1, 0.15, 0.22, 0.33, 0.5, 0.75]
/** So the finest scale is used at which noise is expected to move the peak by no more than this. */
const TOLERATED_ERROR = 0.04 * BAND_MS
/** Noise makes sharp peaks of its own, so this much of a peak's curvature is not believed. */
const CHANCE_DEVIATIONS = 1.5
const SEARCH_REACH = BAND_MS

const differenced = (kernel: Float32Array) =>
  Float32Array.from([...kernel, 0], (weight, tap) => weight - (kernel[tap - 1] ?? 0))

const SCALES = SCALES_MS.map((scaleMs) => {
  const kernel = slopeKernel(scaleMs)
  const tilt = differenced(kernel)
  return { kernel, tiltGain: noiseGain(tilt), curvatureGain: noiseGain(differenced(tilt)) }
})

/** `index` is the peak of the slope at the scale of the search. */
export function steepestInstant(band: Float32Array, index: number, hiss: number): number {
  let best = { position: index, error: Infinity }
  for (const { kernel, tiltGain, curvatureGain } of SCALES) {
    const peak = climbToPeak(band, kernel, index)
    if (!peak) continue
    // Noise tilts the slope, and the flatter the peak, the further a tilt moves it.
    const ownCurvature = peak.curvature - CHANCE_DEVIATIONS * hiss * curvatureGain
    const error = ownCurvature > 0 ? (hiss * tiltGain) / ownCurvature : Infinity
    if (error <= best.error) best = { position: peak.position, error }
    if (error <= TOLERATED_ERROR) break
  }
  return best.position
}

function climbToPeak(band: Float32Array, kernel: Float32Array, from: number) {
  const reach = kernel.length >> 1
  if (from - reach - SEARCH_REACH < 1 || from + reach + SEARCH_REACH + 1 >= band.length) return undefined
  const slopeAt = (index: number) => dotProduct(kernel, 0, band, index - reach, kernel.length)
  for (let index = from; Math.abs(index - from) <= SEARCH_REACH;) {
    const [before, peak, after] = [slopeAt(index - 1), slopeAt(index), slopeAt(index + 1)]
    if (peak >= before && peak >= after)
      return { position: index + peakOffset(before, peak, after), curvature: 2 * peak - before - after }
    index += after > before ? 1 : -1
  }
  return undefined
}
