import { SHIFTS_AT_ONCE, shiftedDotProducts } from './dot-product.ts'
import { quantile } from './numeric.ts'
import { voiceBand } from './voice-band.ts'

/** The first few harmonics say whether there is a voice, and cost little. */
const BAND_RATE = 2000
const WINDOW_SAMPLES = 30
/** From 400 Hz down to 55 Hz. A higher voice repeats at twice its period too. */
const SHORTEST_LAG = 5
const LAG_COUNT = 8 * SHIFTS_AT_ONCE
const LOWEST_HZ = 55
const LOUD_SHARE = 0.95
/** A hum or an echo this far below the loud frames counts as half a voice. */
const QUIET_POWER = 10 ** (-32 / 10)

/** From 0 to 1 for each frame: how like a voice it is. Frame i is centred on `(i + 0.5) * stepSamples`. */
export function periodicityOf(
  samples: Float32Array,
  sampleRate: number,
  stepSamples: number,
  frameCount: number,
) {
  const margin = WINDOW_SAMPLES + SHORTEST_LAG + LAG_COUNT + SHIFTS_AT_ONCE
  const unpadded = voiceBand(samples, sampleRate, BAND_RATE, LOWEST_HZ)
  const band = new Float32Array(unpadded.length + 2 * margin)
  band.set(unpadded, margin)
  const energyBefore = new Float64Array(band.length + 1)
  for (let i = 0; i < band.length; i++) energyBefore[i + 1] = energyBefore[i]! + band[i]! ** 2
  const energyFrom = (start: number) => energyBefore[start + WINDOW_SAMPLES]! - energyBefore[start]!
  const startOf = (frame: number) =>
    margin + Math.round(((frame + 0.5) * stepSamples * BAND_RATE) / sampleRate - WINDOW_SAMPLES / 2)

  const values = new Float32Array(frameCount).map((_, frame) => energyFrom(startOf(frame)))
  const quietEnergy = QUIET_POWER * quantile(values, LOUD_SHARE) + Number.MIN_VALUE
  const products = new Float64Array(SHIFTS_AT_ONCE)
  return values.map((_, frame) => {
    let best = 0
    for (let lag = SHORTEST_LAG; lag < SHORTEST_LAG + LAG_COUNT; lag += SHIFTS_AT_ONCE) {
      // The two windows lie either side of the frame's centre, so that an onset is not seen early.
      const start = startOf(frame) - (lag >> 1)
      shiftedDotProducts(band, start, band, start + lag, WINDOW_SAMPLES, products, 0)
      for (let shift = 0; shift < SHIFTS_AT_ONCE; shift++) {
        const energy = (energyFrom(start) + energyFrom(start + lag + shift)) / 2
        best = Math.max(best, products[shift]! / (energy + quietEnergy))
      }
    }
    return best
  })
}
