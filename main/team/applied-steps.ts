import type { Annotation, Item, Tier } from '../../common/annotation.ts'
import { EDIT_NAMES } from '../../common/edits.ts'
import { invertPatch, type Splice } from '../../common/patch.ts'
import { fits } from '../corpus/alignments.ts'
import type { Change } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { stampOf } from './stamps.ts'

export interface Step {
  id: number
  author: string
  /** The same in a copied folder. A merge has none: what it brought keeps the stamps that it came with. */
  stamp?: string
}

export interface Logged {
  step: Step
  change: Extract<Change, { kind: 'utterance' | 'fact' | 'alignment' }>
}

const splicesOf = (change: Change) => (change.kind === 'utterance' ? change.patch.splices : [])

/** Given the log from its end, it turns down what was done to a take that is now on the shelf. */
function takeFollower(): (change: Change) => boolean {
  const takes = new Map<number, { counting: number; atThatTime: number }>()
  return (change) => {
    if (!('id' in change)) return true
    const known = takes.get(change.id)
    if (change.kind === 'take')
      takes.set(change.id, { counting: known?.counting ?? change.to, atThatTime: change.from })
    return known?.counting === known?.atThatTime
  }
}

/** The changes in force, newest first, by utterance. */
export function appliedChanges(project: Project): Map<number, Logged[]> {
  const rows = project.all<{ id: number; name: string; author: string; madeAt: string; json: string }>(
    `SELECT id, name, author, made_at AS madeAt, changes AS json FROM steps WHERE state = 'applied' ORDER BY id DESC`,
  )
  const isOfCountingTake = takeFollower()
  const logged = rows.flatMap(({ id, name, author, madeAt, json }) => {
    const changes = (JSON.parse(json) as Change[])
      .filter(isOfCountingTake)
      .filter(
        (change) => change.kind === 'utterance' || change.kind === 'fact' || change.kind === 'alignment',
      )
      .reverse()
    const isMerge = changes.some((change) => change.kind === 'fact' && change.key === 'exchanged')
    // Laying out untimed phones is the machine's work, and the same whoever asks for it.
    const signature = name.startsWith(EDIT_NAMES.spread) ? changes.map(splicesOf) : [id, author, madeAt, json]
    const step = { id, author, stamp: isMerge ? undefined : stampOf(signature) }
    return changes.map((change) => ({ step, change }))
  })
  return Map.groupBy(logged, ({ change }) => change.id)
}

/**
 * The utterance before any edit. A tier that the aligner has changed starts anew from there, as after an import.
 * `visit` sees each splice that a person made, newest first, with the item that follows it.
 */
export function rewound(
  annotation: Annotation,
  log: Logged[],
  visit?: (splice: Splice, next: Item | undefined, step: Step) => void,
): Annotation {
  const tiers = annotation.tiers.map((tier) => ({ ...tier, items: [...tier.items] }))
  const aligned = new Map<number, Tier>()
  for (const { step, change } of log) {
    if (change.kind === 'fact') continue
    const isAlignment = change.kind === 'alignment'
    if (isAlignment && !fits({ ...annotation, tiers }, invertPatch(change.patch))) continue
    for (const splice of change.patch.splices.toReversed()) {
      const { index, added, removed } = splice
      const tier = tiers[splice.tier]!
      if (!isAlignment) visit?.(splice, tier.items[index + added.length], step)
      else if (!aligned.has(splice.tier)) aligned.set(splice.tier, { ...tier, items: [...tier.items] })
      tier.items.splice(index, added.length, ...removed)
    }
  }
  return {
    ...annotation,
    status: 'automatic',
    tiers: tiers.map((tier, position) => aligned.get(position) ?? tier),
  }
}
