import { sum } from '../../common/numbers.ts'
import { dotProduct } from './dot-product.ts'
import { voiceBand } from './voice-band.ts'

/** An Lx signal drifts as the larynx moves, often by more than its cycles swing. */
const DRIFT_HZ = 60
const FRAME_SECONDS = 0.04

/** None of the numbers depends on level or polarity. They are NaN for digital silence, which fails every test. */
export interface ChannelShape {
  /** The step from each sample of the band to the next. */
  slope: Float32Array
  slopeSkew: number
  meanHz: number
  /** How far `meanHz` moves from frame to frame, as a share of it. It is small in a held vowel. */
  meanHzSpread: number
  /** The amplitude of each frame, less the mean of them all. */
  envelope: Float32Array
  envelopeSpread: number
}

/** Of what a channel holds below half of `bandRate`. */
export function measureShape(samples: Float32Array, sampleRate: number, bandRate: number): ChannelShape {
  const band = voiceBand(samples, sampleRate, bandRate, DRIFT_HZ)
  const slope = band.subarray(1).map((value, i) => value - band[i]!)
  const frameSamples = FRAME_SECONDS * bandRate
  const amplitudes = new Float32Array(Math.floor(slope.length / frameSamples))
  let totalEnergy = 0
  let totalSlopeEnergy = 0
  let weightedSkew = 0
  let weightedSteepness = 0
  for (let frame = 0; frame < amplitudes.length; frame++) {
    const start = frame * frameSamples
    const energy = dotProduct(band, start, band, start, frameSamples)
    const squares = dotProduct(slope, start, slope, start, frameSamples)
    let cubes = 0
    for (let i = start; i < start + frameSamples; i++) cubes += slope[i]! * slope[i]! * slope[i]!
    if (squares > 0) weightedSkew += (energy * cubes * Math.sqrt(frameSamples)) / squares ** 1.5
    weightedSteepness += Math.sqrt(energy * squares)
    totalEnergy += energy
    totalSlopeEnergy += squares
    amplitudes[frame] = Math.sqrt(energy)
  }
  const meanAmplitude = sum(amplitudes) / amplitudes.length
  return {
    slope,
    slopeSkew: Math.abs(weightedSkew / totalEnergy),
    meanHz: (Math.sqrt(totalSlopeEnergy / totalEnergy) * bandRate) / (2 * Math.PI),
    meanHzSpread: Math.sqrt(Math.max(0, (totalEnergy * totalSlopeEnergy) / weightedSteepness ** 2 - 1)),
    envelope: amplitudes.map((value) => value - meanAmplitude),
    envelopeSpread: Math.sqrt(totalEnergy / amplitudes.length / meanAmplitude ** 2 - 1),
  }
}
