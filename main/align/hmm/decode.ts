import { chainOf, stretchesOf, type Lattice, type Stretch } from './lattice.ts'
import type { Scorer } from './model.ts'
import { networkOf } from './network.ts'
import { runBackward, runForward, traceBack } from './trellis.ts'

export const BEAMS = { usual: 80, wide: 800 }
const PATH_WEIGHT = 0.1
const PLACE_SEARCH = { acousticWeight: 0.05, beam: 30, sums: true }

/** A node on the best path. */
export interface Step {
  node: number
  /** The mean over all paths of where it starts, so it has a fraction. NaN in a stretch that is too short for its sounds. */
  startFrame: number
  spreadFrames: number
}

export interface Decoded {
  steps: Step[]
  /** The state at each frame of the best path, or -1 in a stretch that is too short. */
  states: Int32Array
}

/** The nodes of the shortest way through a stretch. */
function shortestWay({ nodes }: Lattice, { firstNode, endNode, exits }: Stretch): number[] {
  const ways = new Map<number, number[]>()
  const shortest = (arcs: { from: number }[]) =>
    arcs.map(({ from }) => ways.get(from) ?? []).reduce((a, b) => (b.length < a.length ? b : a))
  for (let node = firstNode; node < endNode; node++) ways.set(node, [...shortest(nodes[node]!.arcs), node])
  return shortest(exits)
}

/** Where each node of a path starts, on average over all the ways to time it. */
function placeNodes(
  scorer: Scorer,
  lattice: Lattice,
  path: number[],
  { startFrame, endFrame }: Stretch,
): Step[] {
  const chain = chainOf(path.map((node) => lattice.nodes[node]!.sound))
  path.forEach((node, at) => (chain.nodes[at]!.leastFrames = lattice.nodes[node]!.leastFrames))
  const stretch = { firstNode: 0, endNode: path.length, startFrame, endFrame, exits: chain.ends }
  const network = networkOf(scorer.model, chain, stretch)
  const [chances, sums, squares] = [0, 0, 0].map(() => new Float64Array(network.states.length)) as [
    Float64Array,
    Float64Array,
    Float64Array,
  ]
  runBackward(network, runForward(network, scorer, stretch, PLACE_SEARCH)!, (t, place, _, entryChance) => {
    chances[place]! += entryChance
    sums[place]! += entryChance * t
    squares[place]! += entryChance * t * t
  })
  let place = 0
  return path.map((node, at) => {
    while (network.nodes[place] !== at) place++
    const mean = sums[place]! / chances[place]!
    const spreadFrames = Math.sqrt(Math.max(0, squares[place]! / chances[place]! - mean ** 2))
    return { node, startFrame: startFrame + mean, spreadFrames }
  })
}

export function decode(scorer: Scorer, lattice: Lattice, beam = BEAMS.usual): Decoded {
  const states = new Int32Array(scorer.frameCount).fill(-1)
  const steps = stretchesOf(lattice, scorer.frameCount).flatMap((stretch) => {
    const network = networkOf(scorer.model, lattice, stretch)
    const trellis = runForward(network, scorer, stretch, { acousticWeight: PATH_WEIGHT, beam, sums: false })
    if (!trellis)
      return shortestWay(lattice, stretch).map((node) => ({ node, startFrame: NaN, spreadFrames: NaN }))
    const places = traceBack(network, trellis)
    states.set(
      places.map((place) => network.states[place]!),
      stretch.startFrame,
    )
    return placeNodes(scorer, lattice, [...new Set(places.map((place) => network.nodes[place]!))], stretch)
  })
  return { steps, states }
}
