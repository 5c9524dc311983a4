export const CANDIDATES_PER_FRAME = 6

/** Each frame has `CANDIDATES_PER_FRAME` slots in `octaves` and `costs`, of which `counts` are filled. */
export interface PitchLattice {
  unvoicedCost: Float32Array
  counts: Uint8Array
  /** Pitch as log2 of Hz. */
  octaves: Float32Array
  costs: Float32Array
}

const COST_PER_OCTAVE_JUMP = 1
const VOICING_CHANGE_COST = 0.5

const UNVOICED = CANDIDATES_PER_FRAME
const STATES = CANDIDATES_PER_FRAME + 1

/** The cheapest way through the lattice, by Viterbi search: Hz for each frame, 0 where unvoiced. */
export function choosePitchPath({ unvoicedCost, counts, octaves, costs }: PitchLattice): Float32Array {
  const frames = counts.length
  const cameFrom = new Uint8Array((frames + 1) * STATES)
  let previous = new Float64Array(STATES)
  let current = new Float64Array(STATES)
  let previousCount = 0

  // One silent frame past the end gives the path a known last state.
  for (let frame = 0; frame <= frames; frame++) {
    const count = frame < frames ? counts[frame]! : 0
    const slot = frame * CANDIDATES_PER_FRAME
    for (let to = 0; to < count; to++) {
      let best = previous[UNVOICED]! + VOICING_CHANGE_COST
      let bestFrom = UNVOICED
      for (let from = 0; from < previousCount; from++) {
        const jump = Math.abs(octaves[slot + to]! - octaves[slot - CANDIDATES_PER_FRAME + from]!)
        const total = previous[from]! + COST_PER_OCTAVE_JUMP * jump
        if (total < best) {
          best = total
          bestFrom = from
        }
      }
      current[to] = best + costs[slot + to]!
      cameFrom[frame * STATES + to] = bestFrom
    }

    let best = previous[UNVOICED]!
    cameFrom[frame * STATES + UNVOICED] = UNVOICED
    for (let from = 0; from < previousCount; from++) {
      if (previous[from]! + VOICING_CHANGE_COST >= best) continue
      best = previous[from]! + VOICING_CHANGE_COST
      cameFrom[frame * STATES + UNVOICED] = from
    }
    current[UNVOICED] = best + (frame < frames ? unvoicedCost[frame]! : 0)

    const spare = previous
    previous = current
    current = spare
    previousCount = count
  }

  const hz = new Float32Array(frames)
  for (let frame = frames - 1, state = UNVOICED; frame >= 0; frame--) {
    state = cameFrom[(frame + 1) * STATES + state]!
    if (state !== UNVOICED) hz[frame] = 2 ** octaves[frame * CANDIDATES_PER_FRAME + state]!
  }
  return hz
}
