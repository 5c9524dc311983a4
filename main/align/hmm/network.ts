import type { Lattice, Stretch } from './lattice.ts'
import { PAUSE, STATES_PER_PHONE, type Model } from './model.ts'

/** A stretch of a lattice, state by state. Its places are in an order that every arc follows. */
export interface Network {
  /** The model's state at each place. */
  states: Int32Array
  nodes: Int32Array
  /** The arcs into place p are those from `firstArcs[p]` up to `firstArcs[p + 1]`. Staying is one of them. */
  firstArcs: Int32Array
  arcSources: Int32Array
  arcLogChances: Float64Array
  /** Minus infinity where a path cannot start, or end. */
  startLogChances: Float64Array
  endLogChances: Float64Array
  /** One past the last place that can follow each, and that can start. */
  reaches: Int32Array
  startReach: number
  /** The fewest frames from each place to the end, its own not counted. */
  framesToEnd: Float64Array
}

const SHORTEST_PAUSE_FRAMES = 3

/** A pause uses only its first state. States for its edges would learn the starts and ends of phones. */
function statesOf(sound: number, leastFrames = SHORTEST_PAUSE_FRAMES): number[] {
  const first = sound * STATES_PER_PHONE
  if (sound === PAUSE) return Array<number>(leastFrames).fill(first)
  return Array.from({ length: STATES_PER_PHONE }, (_, at) => first + at)
}

export function networkOf(model: Model, lattice: Lattice, { firstNode, endNode, exits }: Stretch): Network {
  const states: number[] = []
  const nodes: number[] = []
  const firstArcs: number[] = []
  const arcSources: number[] = []
  const arcLogChances: number[] = []
  const startLogChances: number[] = []
  const lastPlaces = new Int32Array(endNode - firstNode)
  const leaving = (place: number) => Math.log(1 - model.stayChances[states[place]!]!)
  const addArc = (source: number, logChance: number) => {
    arcSources.push(source)
    arcLogChances.push(logChance)
  }

  for (let node = firstNode; node < endNode; node++) {
    const { sound, arcs, leastFrames } = lattice.nodes[node]!
    const own = statesOf(sound, leastFrames)
    for (const [at, state] of own.entries()) {
      const place = states.push(state) - 1
      nodes.push(node)
      firstArcs.push(arcSources.length)
      startLogChances.push(-Infinity)
      // Of a run of one state only the last may be stayed in, so that each length has one path.
      if (own[at + 1] !== state) addArc(place, Math.log(model.stayChances[state]!))
      if (at > 0) addArc(place - 1, own[at - 1] === state ? 0 : leaving(place - 1))
      else
        for (const { from, cost } of arcs) {
          if (from < firstNode) startLogChances[place] = Math.max(startLogChances[place]!, -cost)
          else addArc(lastPlaces[from - firstNode]!, leaving(lastPlaces[from - firstNode]!) - cost)
        }
    }
    lastPlaces[node - firstNode] = states.length - 1
  }
  firstArcs.push(arcSources.length)

  const endLogChances = new Float64Array(states.length).fill(-Infinity)
  for (const { from, cost } of exits) {
    const place = lastPlaces[from - firstNode]!
    endLogChances[place] = Math.max(endLogChances[place]!, -cost)
  }
  const reaches = Int32Array.from(states, (_, place) => place + 1)
  const framesToEnd = endLogChances.map((logChance) => (logChance > -Infinity ? 0 : Infinity))
  for (let place = states.length - 1; place >= 0; place--) {
    for (let arc = firstArcs[place]!; arc < firstArcs[place + 1]!; arc++) {
      const source = arcSources[arc]!
      reaches[source] = Math.max(reaches[source]!, place + 1)
      framesToEnd[source] = Math.min(framesToEnd[source]!, framesToEnd[place]! + 1)
    }
  }
  return {
    states: Int32Array.from(states),
    nodes: Int32Array.from(nodes),
    firstArcs: Int32Array.from(firstArcs),
    arcSources: Int32Array.from(arcSources),
    arcLogChances: Float64Array.from(arcLogChances),
    startLogChances: Float64Array.from(startLogChances),
    endLogChances,
    reaches,
    startReach: startLogChances.findLastIndex((logChance) => logChance > -Infinity) + 1,
    framesToEnd,
  }
}
