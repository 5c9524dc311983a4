/** Stands for the start of a lattice among a node's predecessors. */
export const START = -1

export interface Arc {
  from: number
  /** Less the logarithm of its chance. */
  cost: number
}

export interface LatticeNode {
  sound: number
  arcs: Arc[]
  /** For a pause that may be left out, which must not pass for the closure of a stop. */
  leastFrames?: number
}

/** At this frame the path passes from the nodes before `firstNode` to the rest. No arc may leap over two pins. */
export interface Pin {
  firstNode: number
  frame: number
}

/** All the ways in which a recording may have been said. Arcs lead from earlier nodes to later ones. */
export interface Lattice {
  nodes: LatticeNode[]
  /** The arcs to the end. */
  ends: Arc[]
  /** Ascending. */
  pins: Pin[]
}

/** What lies between two pins is searched on its own. */
export interface Stretch {
  firstNode: number
  endNode: number
  startFrame: number
  endFrame: number
  /** The arcs that leave it. */
  exits: Arc[]
}

export function stretchesOf({ nodes, ends, pins }: Lattice, frameCount: number): Stretch[] {
  const edges = [{ firstNode: 0, frame: 0 }, ...pins, { firstNode: nodes.length, frame: frameCount }]
  return edges.slice(1).map((end, at) => ({
    firstNode: edges[at]!.firstNode,
    endNode: end.firstNode,
    startFrame: Math.min(edges[at]!.frame, frameCount),
    endFrame: Math.min(end.frame, frameCount),
    exits: edges[at + 2]
      ? nodes
          .slice(end.firstNode, edges[at + 2]!.firstNode)
          .flatMap(({ arcs }) => arcs.filter(({ from }) => from < end.firstNode))
      : ends,
  }))
}

/** One sound after another. */
export function chainOf(sounds: number[], pins: Pin[] = []): Lattice {
  return {
    nodes: sounds.map((sound, at) => ({ sound, arcs: [{ from: at - 1, cost: 0 }] })),
    ends: [{ from: sounds.length - 1, cost: 0 }],
    pins,
  }
}
