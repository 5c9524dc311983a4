import type { Stretch } from './lattice.ts'
import type { Scorer } from './model.ts'
import type { Network } from './network.ts'

export interface Search {
  /** Neighbouring frames overlap and say much the same, so their log-likelihoods count at this weight. */
  acousticWeight: number
  /** Paths this far below the best one are dropped. */
  beam: number
  /** Whether the paths into a place add up, or only the best one counts. */
  sums: boolean
}

/** Bounds the memory of a search that has lost its way in a long recording. */
const WIDEST_PLACES = 4000

/** The forward pass: for each frame, the run of places that are still in the beam. */
export interface Trellis {
  firstPlaces: Int32Array
  /** The cells of frame t are those from `firstCells[t]` up to `firstCells[t + 1]`. */
  firstCells: Int32Array
  /** The log-likelihood of the frames so far, this one too. */
  forward: Float64Array
  /** The weighted log-likelihood of this frame. */
  emissions: Float32Array
  /** That of the whole stretch. */
  total: number
}

/** A term this far below the other adds nothing that matters. */
const NEGLIGIBLE_GAP = 8

function logSum(a: number, b: number): number {
  const gap = Math.abs(a - b)
  return gap < NEGLIGIBLE_GAP ? Math.max(a, b) + Math.log(1 + Math.exp(-gap)) : Math.max(a, b)
}

function grown<Cells extends Float32Array | Float64Array>(cells: Cells, length: number): Cells {
  if (length <= cells.length) return cells
  const larger = new (cells.constructor as new (length: number) => Cells)(2 * length)
  larger.set(cells)
  return larger
}

/** Null if the stretch is too short for its sounds. Otherwise a path always survives, as none is kept that cannot end in time. */
export function runForward(
  network: Network,
  scorer: Scorer,
  stretch: Stretch,
  search: Search,
): Trellis | null {
  const { states, firstArcs, arcSources, arcLogChances, startLogChances, reaches, framesToEnd } = network
  const { acousticWeight, beam, sums } = search
  const frameCount = stretch.endFrame - stretch.startFrame
  if (frameCount <= 0) return null
  const firstPlaces = new Int32Array(frameCount)
  const firstCells = new Int32Array(frameCount + 1)
  let forward = new Float64Array(frameCount * Math.min(states.length, 32))
  let emissions = new Float32Array(forward.length)
  const scores = new Float64Array(states.length)
  // The last frame's places and cells, and the end of this frame's places.
  let low = 0
  let high = 0
  let shift = 0
  let reach = network.startReach

  for (let t = 0; t < frameCount; t++) {
    const frame = stretch.startFrame + t
    let best = -Infinity
    let bestPlace = low
    for (let place = low; place < reach; place++) {
      let score = t === 0 ? startLogChances[place]! : -Infinity
      for (let arc = firstArcs[place]!; arc < firstArcs[place + 1]!; arc++) {
        const source = arcSources[arc]!
        if (source < low || source >= high) continue
        const arriving = forward[source + shift]! + arcLogChances[arc]!
        score = sums ? logSum(score, arriving) : Math.max(score, arriving)
      }
      if (framesToEnd[place]! >= frameCount - t) score = -Infinity
      if (score > -Infinity) score += acousticWeight * scorer.score(states[place]!, frame)
      scores[place] = score
      if (score > best) {
        best = score
        bestPlace = place
      }
    }
    if (best === -Infinity) return null

    low = Math.max(low, bestPlace - WIDEST_PLACES / 2)
    high = Math.min(reach, bestPlace + WIDEST_PLACES / 2)
    while (scores[low]! < best - beam) low++
    while (scores[high - 1]! < best - beam) high--
    firstPlaces[t] = low
    shift = firstCells[t]! - low
    firstCells[t + 1] = high + shift
    forward = grown(forward, high + shift)
    emissions = grown(emissions, high + shift)
    reach = high
    for (let place = low; place < high; place++) {
      const isKept = scores[place]! >= best - beam
      forward[place + shift] = isKept ? scores[place]! : -Infinity
      if (!isKept) continue
      emissions[place + shift] = acousticWeight * scorer.score(states[place]!, frame)
      reach = Math.max(reach, reaches[place]!)
    }
  }

  let total = -Infinity
  for (let place = low; place < high; place++) {
    const ending = forward[place + shift]! + network.endLogChances[place]!
    total = sums ? logSum(total, ending) : Math.max(total, ending)
  }
  return { firstPlaces, firstCells, forward, emissions, total }
}

/** The place at each frame of the best path, from a trellis that does not sum. */
export function traceBack(network: Network, { firstPlaces, firstCells, forward }: Trellis): Int32Array {
  const { firstArcs, arcSources, arcLogChances, endLogChances } = network
  const path = new Int32Array(firstPlaces.length)
  for (let t = path.length - 1; t >= 0; t--) {
    const low = firstPlaces[t]!
    const high = low + firstCells[t + 1]! - firstCells[t]!
    let best = -Infinity
    const weigh = (place: number, logChance: number) => {
      const score =
        place >= low && place < high ? forward[firstCells[t]! + place - low]! + logChance : -Infinity
      if (score <= best) return
      best = score
      path[t] = place
    }
    const next = path[t + 1]
    if (next === undefined) for (let place = low; place < high; place++) weigh(place, endLogChances[place]!)
    else
      for (let arc = firstArcs[next]!; arc < firstArcs[next + 1]!; arc++)
        weigh(arcSources[arc]!, arcLogChances[arc]!)
  }
  return path
}

/** Cells less likely than this are left out of the backward pass. */
const LEAST_LOG_CHANCE = -12

/**
 * The backward pass, over a trellis that sums. `visit` is given the chance that the path is at a place in a frame
 * of the stretch, and the chance that it has only just come there.
 */
export function runBackward(
  network: Network,
  { firstPlaces, firstCells, forward, emissions, total }: Trellis,
  visit: (t: number, place: number, chance: number, entryChance: number) => void,
): void {
  const { firstArcs, arcSources, arcLogChances } = network
  let backward = network.endLogChances.slice()
  let earlier = new Float64Array(backward.length)
  for (let t = firstPlaces.length - 1; t >= 0; t--) {
    const earlierLow = t > 0 ? firstPlaces[t - 1]! : 0
    const earlierHigh = t > 0 ? earlierLow + firstCells[t]! - firstCells[t - 1]! : 0
    earlier.fill(-Infinity, earlierLow, earlierHigh)
    for (let cell = firstCells[t]!, place = firstPlaces[t]!; cell < firstCells[t + 1]!; cell++, place++) {
      const logChance = forward[cell]! + backward[place]! - total
      if (!(logChance > LEAST_LOG_CHANCE)) continue
      const onward = backward[place]! + emissions[cell]!
      let entryChance = t === 0 ? Math.exp(logChance) : 0
      for (let arc = firstArcs[place]!; arc < firstArcs[place + 1]!; arc++) {
        const source = arcSources[arc]!
        if (source < earlierLow || source >= earlierHigh) continue
        const through = arcLogChances[arc]! + onward
        earlier[source] = logSum(earlier[source]!, through)
        if (source !== place)
          entryChance += Math.exp(forward[firstCells[t - 1]! + source - earlierLow]! + through - total)
      }
      visit(t, place, Math.exp(logChance), entryChance)
    }
    ;[backward, earlier] = [earlier, backward]
  }
}
