import { clamp } from '../../common/numbers.ts'
import { Correlogram } from './correlogram.ts'
import { peakOffset, quantile } from './numeric.ts'
import { CANDIDATES_PER_FRAME, type PitchLattice } from './pitch-path.ts'
import type { PitchRange } from './pitch-range.ts'
import { steppedVoiceBand } from './voice-band.ts'

/** Rumble is cut below this share of the lowest pitch. */
const RUMBLE_SHARE = 0.8

/** Levels are relative to this quantile of the recording's own, which a click does not move. */
const LOUD_QUANTILE = 0.99
const SILENT_DB = -36
const QUIET_DB = -24
/** The correlation at which a loud frame is as likely voiced as not. */
const VOICING_THRESHOLD = 0.53
const WEAKEST_PEAK = 0.3
/** Above this, peaks differ by no more than the error of interpolating them, so they count as equal. */
const PERFECT_PEAK = 0.96
/** A periodic signal repeats as well after two periods as after one, so the shorter needs a head start. */
const COST_PER_OCTAVE_DOWN = 0.03

/** The likeliest pitches of each frame, and what it costs to call the frame unvoiced. */
export function findPitchCandidates(
  samples: Float32Array,
  sampleRate: number,
  stepSamples: number,
  range: PitchRange,
): PitchLattice {
  const { band, bandRate } = steppedVoiceBand(samples, sampleRate, stepSamples, RUMBLE_SHARE * range.minHz)
  const minLag = Math.max(1, Math.floor(bandRate / range.maxHz) - 1)
  const maxLag = Math.ceil(bandRate / range.minHz) + 1
  const correlogram = new Correlogram(band, minLag, maxLag)

  const frames = Math.ceil(samples.length / stepSamples)
  const lattice: PitchLattice = {
    unvoicedCost: new Float32Array(frames),
    counts: new Uint8Array(frames),
    octaves: new Float32Array(frames * CANDIDATES_PER_FRAME),
    costs: new Float32Array(frames * CANDIDATES_PER_FRAME),
  }
  const energies = new Float32Array(frames).map((_, frame) => correlogram.energyAt(frame))
  const loudEnergy = quantile(energies, LOUD_QUANTILE)
  for (let frame = 0; frame < frames; frame++) {
    const levelDb = 10 * Math.log10(energies[frame]! / loudEnergy)
    if (!(levelDb > SILENT_DB)) continue
    const audibility = clamp((levelDb - SILENT_DB) / (QUIET_DB - SILENT_DB), 0, 1)
    lattice.unvoicedCost[frame] = audibility * (1 - VOICING_THRESHOLD)
    addPeaks(lattice, frame, correlogram.correlationAt(frame), minLag, bandRate, range)
  }
  return lattice
}

function addPeaks(
  lattice: PitchLattice,
  frame: number,
  correlation: Float32Array,
  minLag: number,
  bandRate: number,
  range: PitchRange,
): void {
  let highestOctave = 0
  for (let lag = minLag + 1; lag + 1 < correlation.length; lag++) {
    const peak = correlation[lag]!
    if (peak < WEAKEST_PEAK) continue
    const before = correlation[lag - 1]!
    const after = correlation[lag + 1]!
    if (peak <= before || peak < after) continue
    const hz = bandRate / (lag + peakOffset(before, peak, after))
    if (hz < range.minHz || hz > range.maxHz) continue
    const octave = Math.log2(hz)
    highestOctave ||= octave
    const cost = 1 - crestHeight(before, peak, after) + COST_PER_OCTAVE_DOWN * (highestOctave - octave)
    keepIfAmongBest(lattice, frame, octave, cost)
  }
}

/** The height of the cosine through three values. A parabola would flatten the sharp peaks of so low a rate. */
function crestHeight(before: number, peak: number, after: number): number {
  const cosine = Math.max(-0.5, (before + after) / (2 * peak))
  const quadratureSquared = (after - before) ** 2 / (4 * (1 - cosine * cosine))
  return Math.min(PERFECT_PEAK, Math.sqrt(peak * peak + quadratureSquared))
}

function keepIfAmongBest(
  { counts, octaves, costs }: PitchLattice,
  frame: number,
  octave: number,
  cost: number,
) {
  const first = frame * CANDIDATES_PER_FRAME
  let slot = first + counts[frame]!
  if (counts[frame]! < CANDIDATES_PER_FRAME) counts[frame]!++
  else {
    slot = first
    for (let i = first + 1; i < first + CANDIDATES_PER_FRAME; i++) if (costs[i]! > costs[slot]!) slot = i
    if (costs[slot]! <= cost) return
  }
  octaves[slot] = octave
  costs[slot] = cost
}
