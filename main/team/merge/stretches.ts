import { indexAt } from '../../../common/annotation.ts'
import { SIDES } from '../../../common/api/team.ts'
import { msToSamples } from '../../../common/time.ts'
import { END, inOrder, type Node } from '../cells.ts'
import type { Layer } from '../layers.ts'
import type { LayerMerge } from './layer-merge.ts'

/** Both ends belong to it. */
export interface Stretch {
  firstSample: number
  lastSample: number
}

/** Neighbours this near, which two people added without knowing of each other, are meant as the same thing. */
const RIVAL_MS = { interval: 250, point: 20, addedClosures: 1.5, removedClosures: 0 }

export function rivalSamples({ role, kind }: Layer, sampleRate: number): number {
  return msToSamples(
    RIVAL_MS[role === 'addedClosures' || role === 'removedClosures' ? role : kind],
    sampleRate,
  )
}

export function nodesIn(list: Node[], { firstSample, lastSample }: Stretch): Node[] {
  return list.slice(indexAt(list, firstSample - 1) + 1, indexAt(list, lastSample) + 1)
}

function differences(merge: LayerMerge, sampleRate: number): Stretch[] {
  const reach = rivalSamples(merge.own, sampleRate)
  const theirsAlone = merge.theirs.list.filter(({ key }) => !merge.isShared(key))
  const all = inOrder([...merge.ours.list, ...theirsAlone]).filter(({ key }) => key !== END)
  return all.flatMap(({ key, sample }, at) => {
    if (merge.value('ours', key, 'place') === merge.value('theirs', key, 'place')) return []
    const samples = SIDES.map((side) => merge[side].nodes.get(key)?.sample ?? sample)
    // To delete one boundary and insert another beside it is one change.
    const next = all[at + 1]
    if (next && !merge.isShared(key) && !merge.isShared(next.key) && next.sample - sample <= reach)
      samples.push(next.sample)
    return [{ firstSample: Math.min(...samples), lastSample: Math.max(...samples) }]
  })
}

/**
 * Where the two sides' boundaries differ, on any of the layers. No boundary of either side leaves its
 * stretch, so whatever is decided in one cannot put another out of order.
 */
export function changedStretches(merges: LayerMerge[], sampleRate: number): Stretch[] {
  const found = merges.flatMap((merge) => differences(merge, sampleRate))
  const stretches: Stretch[] = []
  for (const stretch of found.sort((a, b) => a.firstSample - b.firstSample)) {
    const last = stretches.at(-1)
    if (last && stretch.firstSample <= last.lastSample)
      last.lastSample = Math.max(last.lastSample, stretch.lastSample)
    else stretches.push(stretch)
  }
  return stretches
}
