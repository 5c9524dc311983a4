import { stretchesOf, type Lattice, type Pin } from './lattice.ts'
import type { Scorer } from './model.ts'
import { networkOf } from './network.ts'
import { runBackward, runForward } from './trellis.ts'

const SEARCH = { acousticWeight: 0.05, beam: 60, sums: true }
const MOST_LOSS = 30
/** A boundary is known to a frame or so. */
const TOLERANCE_FRAMES = 1

/** For each pin of a chain, how much less likely its place is than the likeliest, as a logarithm, up to `MOST_LOSS`. */
export function pinningLosses(scorer: Scorer, lattice: Lattice, pins: Pin[]): Float32Array {
  const stretch = stretchesOf({ ...lattice, pins: [] }, scorer.frameCount)[0]!
  const network = networkOf(scorer.model, lattice, stretch)
  const trellis = runForward(network, scorer, stretch, SEARCH)
  if (!trellis) return new Float32Array(pins.length)
  const pinAt = new Int32Array(lattice.nodes.length).fill(-1)
  pins.forEach(({ firstNode }, pin) => (pinAt[firstNode] = pin))
  const [likeliest, pinned] = [new Float64Array(pins.length), new Float64Array(pins.length)]
  const visit = (t: number, place: number, _: number, entryChance: number) => {
    const pin = pinAt[network.nodes[place]!]!
    if (pin < 0 || network.nodes[place - 1] === network.nodes[place]) return
    likeliest[pin] = Math.max(likeliest[pin]!, entryChance)
    if (Math.abs(t - pins[pin]!.frame) <= TOLERANCE_FRAMES) pinned[pin] = Math.max(pinned[pin]!, entryChance)
  }
  runBackward(network, trellis, visit, -MOST_LOSS)
  return Float32Array.from(pinned, (chance, pin) => Math.min(MOST_LOSS, Math.log(likeliest[pin]! / chance)))
}
