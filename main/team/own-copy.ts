import type { Item } from '../../common/annotation.ts'
import type { Project } from '../corpus/project.ts'
import { readFact, type Exchanged } from '../corpus/utterance-facts.ts'
import { loadUtterance, type Utterance } from '../corpus/utterances.ts'
import { rewound, type Logged, type Step } from './applied-steps.ts'
import { byKey, differingCells, nodesOf, partsOf, valueOf } from './cells.ts'
import { blankItems, byLayerId, factShapes, originOf, remarkShape, tierShape } from './layers.ts'
import type { Layer, Shape } from './layers.ts'
import { hasSeen, united, withNewStamp, type Trace } from './stamps.ts'

export interface OwnLayer extends Layer {
  /** As it was before any correction. Not known of a layer that was taken whole from another copy. */
  baseItems?: Item[]
  exchanged: Exchanged
}

/** An utterance of this project, with the history of each of its cells. */
export interface OwnCopy {
  utterance: Utterance
  /** The tiers come first, in their order. */
  layers: Map<string, OwnLayer>
}

interface Touch {
  cell: string
  step: Step
}

export function ownCopy(project: Project, id: number, log: Logged[] = []): OwnCopy {
  const utterance = loadUtterance(project, id)
  const { annotation } = utterance
  const shapes = byLayerId([
    ...annotation.tiers.map(tierShape),
    remarkShape('done', annotation.status === 'done'),
    ...(['note', 'isFlagged', 'transcript', 'closureCorrections'] as const).flatMap((key) =>
      factShapes(key, readFact(project, id, key)),
    ),
  ])
  const layerIds = [...shapes.keys()]
  const touches = new Map(layerIds.map((layerId) => [layerId, [] as Touch[]]))
  function touch(layerId: string, before: Item[], after: Item[], step: Step): void {
    if (!step.stamp) return
    for (const cell of differingCells(byKey(nodesOf(before)), byKey(nodesOf(after))))
      touches.get(layerId)!.push({ cell, step })
  }

  const base = rewound(annotation, log, ({ tier, removed, added }, next, step) =>
    touch(layerIds[tier]!, removed.concat(next ?? []), added.concat(next ?? []), step),
  )
  for (const { step, change } of log) {
    const [before, after] = (['from', 'to'] as const).map((end) =>
      change.kind === 'fact'
        ? factShapes(change.key, change[end])
        : [remarkShape('done', change.patch.status[end] === 'done')],
    )
    before!.forEach(({ role, items }, at) => touch(role, items, after![at]!.items, step))
  }

  const exchanged = readFact(project, id, 'exchanged')
  const layers = [...shapes].map(([layerId, shape], position) => {
    const baseItems = base.tiers[position]?.items ?? blankItems(shape.kind)
    return [layerId, ownLayer(shape, baseItems, touches.get(layerId)!, exchanged[layerId])] as const
  })
  return { utterance, layers: new Map(layers) }
}

export function ownLayer(
  shape: Shape,
  baseItems: Item[],
  touches: Touch[] = [],
  stored?: Exchanged,
): OwnLayer {
  const imported = originOf(baseItems)
  const exchanged = stored?.imported === imported ? stored : { imported, overruled: [], cells: {} }
  const { adopted, overruled } = exchanged
  const since = touches.filter(({ step }) => step.id > (adopted?.afterStepId ?? 0))
  return {
    ...shape,
    origin: adopted?.origin ?? imported,
    overruled,
    traces: tracesOf(shape.items, since, exchanged),
    baseItems: adopted ? undefined : baseItems,
    exchanged,
  }
}

function tracesOf(items: Item[], touches: Touch[], { cells }: Exchanged): Map<string, Trace> {
  const traces = new Map<string, Trace>()
  for (const [cell, newestFirst] of Map.groupBy(touches, ({ cell }) => cell)) {
    const stamps = newestFirst.map(({ step }) => step.stamp!)
    traces.set(cell, { stamps: united(stamps, []), by: newestFirst[0]!.step.author })
  }
  const nodes = byKey(nodesOf(items))
  for (const [cell, { value, stamps, by }] of Object.entries(cells)) {
    const logged = traces.get(cell)
    const [key, field] = partsOf(cell)
    const now = valueOf(nodes.get(key), field)
    if (logged && !hasSeen(stamps, logged.stamps))
      traces.set(cell, { stamps: united(stamps, logged.stamps), by: logged.by })
    // Undo and Redo change a cell with no new step.
    else traces.set(cell, { stamps: now === value ? stamps : withNewStamp(stamps, now), by })
  }
  return traces
}
