import { peakOffset, type Run } from './numeric.ts'

/** What it costs for an interval to miss the tracked period by the whole of it. A missing spike costs 1. */
const PERIOD_ERROR_COST = 12
/** Intervals further off than this share of a period are tried only where there is no other. */
const LARGEST_PERIOD_ERROR = 0.3
/** A spike is compared with those this many periods to either side. */
const RIVAL_PERIODS = 0.6

export interface Spike {
  position: number
  height: number
  periodSamples: number
}

/** Every local peak, since in a nasal or a voiced stop the closure may be no taller than the rest. */
export function findSpikes(
  excitation: Float32Array,
  { start, end }: Run,
  periodAt: (position: number) => number,
): Spike[] {
  const spikes: Spike[] = []
  for (let i = start + 1; i < end - 1; i++) {
    const height = excitation[i]!
    if (height <= excitation[i - 1]! || height < excitation[i + 1]!) continue
    const position = i + peakOffset(excitation[i - 1]!, height, excitation[i + 1]!)
    spikes.push({ position, height, periodSamples: periodAt(i) })
  }
  return spikes
}

/** The chain of tall spikes, about a period apart, that best covers a voiced stretch (Viterbi search). */
export function chainSpikes(spikes: Spike[], stretch: Run): Spike[] {
  const totals = new Float64Array(spikes.length)
  const cameFrom = new Int32Array(spikes.length).fill(-1)
  let last = -1
  let lastTotal = Infinity
  for (let to = 0; to < spikes.length; to++) {
    const { position, periodSamples } = spikes[to]!
    let best = uncoveredCost((position - stretch.start) / periodSamples)
    for (let from = to - 1; from >= 0; from--) {
      const earlier = spikes[from]!
      const error = (2 * (position - earlier.position)) / (periodSamples + earlier.periodSamples) - 1
      if (error < -LARGEST_PERIOD_ERROR) continue
      const total = totals[from]! + PERIOD_ERROR_COST * Math.abs(error)
      if (total < best) {
        best = total
        cameFrom[to] = from
      }
      if (error > LARGEST_PERIOD_ERROR) break
    }
    totals[to] = best + weakness(spikes, to)
    const finished = totals[to]! + uncoveredCost((stretch.end - position) / periodSamples)
    if (finished < lastTotal) {
      lastTotal = finished
      last = to
    }
  }
  const chain: Spike[] = []
  for (let index = last; index >= 0; index = cameFrom[index]!) chain.push(spikes[index]!)
  return chain.reverse()
}

/** A chain may start and end anywhere within a period of the stretch's ends. */
function uncoveredCost(periods: number): number {
  return periods > 1 ? PERIOD_ERROR_COST * (periods - 1) : 0
}

/** From 0 for the tallest spike of its period to 1 for one of no height, so loudness plays no part. */
function weakness(spikes: Spike[], index: number): number {
  const { position, height, periodSamples } = spikes[index]!
  if (height <= 0) return 1
  const reach = RIVAL_PERIODS * periodSamples
  let rival = index
  while (rival > 0 && spikes[rival - 1]!.position > position - reach) rival--
  let tallest = height
  for (; rival < spikes.length && spikes[rival]!.position < position + reach; rival++) {
    if (spikes[rival]!.height > tallest) tallest = spikes[rival]!.height
  }
  return 1 - height / tallest
}
