import type { Run } from '../../signal/numeric.ts'

/** The top step of mu-law audio is at 0.98. */
const FULL_SCALE = 0.98
/** Dither, and a change of gain afterwards, leave a flat top this uneven. It is a share of the peak. */
const FLATNESS = 2e-4
/** A crest that rounds off by itself comes to its top in smaller steps than this share of the peak. */
const ABRUPT_STEP = 0.01
/** In a faint recording, neighbouring samples are equal for want of bits. */
const FAINTEST_PEAK = 0.05
/** Normalising puts one sample at full scale, or two by chance. */
const FEWEST_AT_FULL_SCALE = 3
/** Below full scale, it takes several flat tops at one height. */
const FLAT_TOPS = { fewest: 3, shortestSamples: 3 }

/** The runs of samples that were cut off: at full scale, or lower if the gain was changed afterwards. */
export function clippedRuns(samples: Float32Array): Run[] {
  let [lowest, highest] = [0, 0]
  for (let i = 0; i < samples.length; i++) {
    if (samples[i]! > highest) highest = samples[i]!
    else if (samples[i]! < lowest) lowest = samples[i]!
  }
  return [...clippedAt(samples, highest), ...clippedAt(samples, lowest)].sort((a, b) => a.start - b.start)
}

function clippedAt(samples: Float32Array, peak: number): Run[] {
  if (Math.abs(peak) < FAINTEST_PEAK) return []
  const scale = 1 / peak
  const tops: Run[] = []
  for (let end = 0; end < samples.length; end++) {
    const start = end
    while (end < samples.length && samples[end]! * scale >= 1 - FLATNESS) end++
    if (end > start) tops.push({ start, end })
  }
  if (Math.abs(peak) >= FULL_SCALE) return samplesIn(tops) >= FEWEST_AT_FULL_SCALE ? tops : []
  const flat = tops.filter(
    ({ start, end }) =>
      end - start >= FLAT_TOPS.shortestSamples && samples[start - 1]! * scale < 1 - ABRUPT_STEP,
  )
  return flat.length >= FLAT_TOPS.fewest ? tops : []
}

export const samplesIn = (runs: Run[]): number => runs.reduce((all, { start, end }) => all + end - start, 0)
