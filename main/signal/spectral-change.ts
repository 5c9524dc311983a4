/** The two sides of a place are compared over this long: a period of a low voice. */
const SIDE_MS = 10
/** The bands meet near these frequencies. */
const [LOW_HZ, HIGH_HZ] = [900, 2800]
const BANDS = 3
/** A band this far below the loudest nearby counts as silent. */
const FLOOR = 1e-4

/**
 * How much the spectrum changes at each whole millisecond from `reachMs` before a sample to `reachMs` after it: the
 * root mean square, over three bands, of the step in level, in dB. Null too near an end of the signal.
 */
export function spectralChangesDb(
  samples: Float32Array,
  sampleRate: number,
  centreSample: number,
  reachMs: number,
): Float32Array | null {
  const msSamples = sampleRate / 1000
  const blocks = 2 * (reachMs + SIDE_MS)
  const [lowReach, highReach] = [LOW_HZ, HIGH_HZ].map((hz) =>
    Math.max(1, Math.round((0.22 * sampleRate) / hz)),
  ) as [number, number]
  const edgeOf = (block: number) => Math.round(centreSample + (block - blocks / 2) * msSamples)
  if (edgeOf(0) <= lowReach || edgeOf(blocks) + lowReach >= samples.length) return null

  // Moving means part the bands with no delay. Each band's energy is summed up to each block.
  let [lowSum, highSum] = [0, 0]
  for (let i = -lowReach; i <= lowReach; i++) lowSum += samples[edgeOf(0) - 1 + i]!
  for (let i = -highReach; i <= highReach; i++) highSum += samples[edgeOf(0) - 1 + i]!
  const energies = new Float64Array((blocks + 1) * BANDS)
  let [lowEnergy, middleEnergy, highEnergy] = [0, 0, 0]
  for (let block = 1, i = edgeOf(0); block <= blocks; block++) {
    for (const end = edgeOf(block); i < end; i++) {
      lowSum += samples[i + lowReach]! - samples[i - lowReach - 1]!
      highSum += samples[i + highReach]! - samples[i - highReach - 1]!
      const [belowLow, belowHigh] = [lowSum / (2 * lowReach + 1), highSum / (2 * highReach + 1)]
      lowEnergy += belowLow ** 2
      middleEnergy += (belowHigh - belowLow) ** 2
      highEnergy += (samples[i]! - belowHigh) ** 2
    }
    energies.set([lowEnergy, middleEnergy, highEnergy], block * BANDS)
  }

  const floor = (FLOOR * Math.max(lowEnergy, middleEnergy, highEnergy) * SIDE_MS) / blocks + Number.MIN_VALUE
  return new Float32Array(2 * reachMs + 1).map((_, step) => {
    let squares = 0
    for (let band = 0; band < BANDS; band++) {
      const upTo = (sides: number) => energies[(step + sides * SIDE_MS) * BANDS + band]!
      squares += (10 * Math.log10((upTo(2) - upTo(1) + floor) / (upTo(1) - upTo(0) + floor))) ** 2
    }
    return Math.sqrt(squares / BANDS)
  })
}
