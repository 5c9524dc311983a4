import type { Item } from '../../common/annotation.ts'
import { isPause } from '../../common/phone-set.ts'
import { msToSamples } from '../../common/time.ts'
import { seededRandom } from '../../scripts/demo/random.ts'

const MOVED_SHARE = 0.03
const MOVE_MS = { least: 40, most: 80 }

export interface PhoneTier {
  items: Item[]
  sampleRate: number
  sampleCount: number
}

/**
 * Draws boundaries at random until 3% have moved, and returns those. Each gets an even draw of 40 to 80 ms and a
 * direction. It goes the other way if the label that shrinks would keep under `leftMs`, and stays if both would.
 */
export function moveBoundaries(tiers: PhoneTier[], leftMs: number, seed: number): Set<Item> {
  const random = seededRandom(seed)
  // The first draws of small seeds are alike.
  for (let draw = 0; draw < 10; draw++) random()
  const drawn = tiers
    .flatMap((tier) => tier.items.map((_, at) => ({ tier, at, order: random() })))
    .filter(
      ({ tier: { items }, at }) => at > 0 && !(isPause(items[at - 1]!.label) && isPause(items[at]!.label)),
    )
    .sort((a, b) => a.order - b.order)

  const moved = new Set<Item>()
  for (const { tier, at } of drawn) {
    if (moved.size >= Math.round(MOVED_SHARE * drawn.length)) break
    const { items, sampleRate, sampleCount } = tier
    const item = items[at]!
    const size = msToSamples(MOVE_MS.least + random() * (MOVE_MS.most - MOVE_MS.least), sampleRate)
    const left = msToSamples(leftMs, sampleRate)
    const [earliest, latest] = [items[at - 1]!.sample + left, (items[at + 1]?.sample ?? sampleCount) - left]
    const move = (random() < 0.5 ? [size, -size] : [-size, size]).find((samples) =>
      samples < 0 ? item.sample + samples >= earliest : item.sample + samples <= latest,
    )
    if (move === undefined) continue
    item.sample += move
    moved.add(item)
  }
  return moved
}
