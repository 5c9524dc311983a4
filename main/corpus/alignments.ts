// An alignment in the log. It is no person's edit: the utterance's status stays, and an import may replace its labels.
import { isDeepStrictEqual } from 'node:util'
import type { Annotation, Item } from '../../common/annotation.ts'
import { applyPatch, type NewTier, type Patch, type Splice } from '../../common/patch.ts'
import type { Project } from './project.ts'
import { readFact, writeFact } from './utterance-facts.ts'
import { loadUtterance, storeAnnotation, type Utterance } from './utterances.ts'

/** Says that the times of an utterance's phones are the aligner's. */
export interface AlignmentRecord {
  /** What the phones were made from. Those from text are made again, unless a person has worked on them. */
  source: 'text' | 'phones'
  /** Where an import had put each phone, so that later alignments learn from the same labels. */
  importedSamples?: number[]
}

export interface AlignmentChange {
  kind: 'alignment'
  id: number
  /** The length of the recording that was aligned. */
  sampleCount: number
  patch: Patch
  from: AlignmentRecord | null
  to: AlignmentRecord | null
}

export const readAlignmentRecord = (project: Project, id: number): AlignmentRecord | null =>
  readFact(project, id, 'alignment')

/** It keeps an unchanged item at each end, so that it fits no tier that it would put out of order. */
function spliceBetween(tier: number, old: Item[], items: Item[]): Splice[] {
  const shorter = Math.min(old.length, items.length)
  let [head, tail] = [0, 0]
  while (head < shorter && isDeepStrictEqual(old[head], items[head])) head++
  if (head === old.length && head === items.length) return []
  while (head + tail < shorter && isDeepStrictEqual(old.at(-1 - tail), items.at(-1 - tail))) tail++
  const [index, kept] = [Math.max(0, head - 1), Math.max(0, tail - 1)]
  return [
    {
      tier,
      index,
      removed: old.slice(index, old.length - kept),
      added: items.slice(index, items.length - kept),
    },
  ]
}

/** Undefined if nothing changes. `annotation` may have more tiers than the utterance. */
export function alignmentChange(
  project: Project,
  { id, annotation: old }: Utterance,
  annotation: Annotation,
  to: AlignmentRecord | null,
): AlignmentChange | undefined {
  const addedTiers: NewTier[] = []
  const splices = annotation.tiers.flatMap((tier, position) => {
    const before = old.tiers[position] ?? { ...tier, items: [{ sample: 0, label: '' }] }
    if (position >= old.tiers.length) addedTiers.push({ position, tier: before })
    return spliceBetween(position, before.items, tier.items)
  })
  if (splices.length === 0) return undefined
  const patch = {
    splices,
    status: { from: old.status, to: old.status },
    ...(addedTiers.length > 0 && { addedTiers }),
  }
  return {
    kind: 'alignment',
    id,
    sampleCount: old.sampleCount,
    patch,
    from: readAlignmentRecord(project, id),
    to,
  }
}

/** Not so once an import has replaced the labels that it changes. */
export function fits({ tiers }: Annotation, { splices, addedTiers }: Patch): boolean {
  const itemsOf = (tier: number) =>
    (tiers[tier] ?? addedTiers?.find(({ position }) => position === tier)?.tier)?.items ?? []
  return splices.every(({ tier, index, removed, added }) => {
    const items = itemsOf(tier)
    const next = items[index + removed.length]
    return (
      isDeepStrictEqual(items.slice(index, index + removed.length), removed) &&
      (!next || next.sample > added.at(-1)!.sample)
    )
  })
}

/** Undo and Redo pass over an utterance whose labels or recording an import has replaced since. */
export function storeAlignment(project: Project, { id, sampleCount, patch, to }: AlignmentChange): void {
  const utterance = loadUtterance(project, id)
  if (utterance.annotation.sampleCount !== sampleCount || !fits(utterance.annotation, patch)) return
  storeAnnotation(project, utterance, {
    ...applyPatch(utterance.annotation, patch),
    status: utterance.annotation.status,
  })
  writeFact(project, id, 'alignment', to)
}
