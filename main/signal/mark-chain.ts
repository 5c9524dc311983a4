import { peakOffset, type Run } from './numeric.ts'

/** What it costs for an interval to miss the tracked period by the whole of it. */
const PERIOD_ERROR_COST = 6
/** Further off than this share of a period, an interval costs no more: the pitch itself may be wrong. */
const LARGEST_PERIOD_ERROR = 0.5

interface Spike {
  position: number
  periodSamples: number
  /** From 0 for the tallest spike within a period's length, to 1 for none at all. */
  weakness: number
}

/** The chain of excitation spikes, about a period apart, that best covers a voiced stretch (Viterbi search). */
export function chainMarks(
  excitation: Float32Array,
  stretch: Run,
  periodAt: (position: number) => number,
): number[] {
  const spikes = findSpikes(excitation, stretch, periodAt)
  const totals = new Float64Array(spikes.length)
  const cameFrom = new Int32Array(spikes.length).fill(-1)
  let last = -1
  let lastTotal = Infinity
  for (let to = 0; to < spikes.length; to++) {
    const { position, periodSamples, weakness } = spikes[to]!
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
    totals[to] = best + weakness
    const finished = totals[to]! + uncoveredCost((stretch.end - position) / periodSamples)
    if (finished < lastTotal) {
      lastTotal = finished
      last = to
    }
  }
  const marks: number[] = []
  for (let spike = last; spike >= 0; spike = cameFrom[spike]!) marks.push(spikes[spike]!.position)
  return marks.reverse()
}

/** A chain may start and end anywhere within a period of the stretch's ends. */
function uncoveredCost(periods: number): number {
  return PERIOD_ERROR_COST * Math.max(0, periods - 1)
}

function findSpikes(
  excitation: Float32Array,
  { start, end }: Run,
  periodAt: (position: number) => number,
): Spike[] {
  const spikes: Spike[] = []
  const heights: number[] = []
  for (let i = start + 1; i < end - 1; i++) {
    const height = excitation[i]!
    if (height <= excitation[i - 1]! || height < excitation[i + 1]!) continue
    const position = i + peakOffset(excitation[i - 1]!, height, excitation[i + 1]!)
    spikes.push({ position, periodSamples: periodAt(i), weakness: 1 })
    heights.push(height)
  }
  spikes.forEach((spike, index) => {
    if (heights[index]! <= 0) return
    const reach = 0.6 * spike.periodSamples
    let tallest = 0
    for (let i = index; i >= 0 && spike.position - spikes[i]!.position < reach; i--)
      tallest = Math.max(tallest, heights[i]!)
    for (let i = index; i < spikes.length && spikes[i]!.position - spike.position < reach; i++)
      tallest = Math.max(tallest, heights[i]!)
    spike.weakness = 1 - heights[index]! / tallest
  })
  return spikes
}
