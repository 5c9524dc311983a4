import { isDeepStrictEqual } from 'node:util'
import type { Item, Status } from '../../../common/annotation.ts'
import type { CorrectionKind } from '../../../common/api/team.ts'
import { changesNothing, type NewTier, type Patch, type Splice } from '../../../common/patch.ts'
import type { Change } from '../../corpus/history.ts'
import type { Project } from '../../corpus/project.ts'
import { readFact, type Facts } from '../../corpus/utterance-facts.ts'
import { differingCells, itemsOf, partsOf } from '../cells.ts'
import { blankItems, isTier, type Role } from '../layers.ts'
import { kindOf } from './describe-conflict.ts'
import type { Draft } from './draft.ts'

/** A splice's items are passed as arguments, of which a call takes only so many. */
const SPLICE_ITEMS = 5000

/** From the first item that differs to the last. */
function splicesBetween(tier: number, old: Item[], items: Item[]): Splice[] {
  const most = Math.min(old.length, items.length)
  let [head, tail] = [0, 0]
  while (head < most && isDeepStrictEqual(old[head], items[head])) head++
  while (head + tail < most && isDeepStrictEqual(old.at(-1 - tail), items.at(-1 - tail))) tail++
  const [removed, added] = [old.slice(head, old.length - tail), items.slice(head, items.length - tail)]
  const splices: Splice[] = []
  for (let from = 0; from < Math.max(removed.length, added.length); from += SPLICE_ITEMS) {
    const part = (list: Item[]) => list.slice(from, from + SPLICE_ITEMS)
    splices.push({
      tier,
      index: head + Math.min(from, added.length),
      removed: part(removed),
      added: part(added),
    })
  }
  return splices
}

const mergedItems = ({ merges }: Draft, role: Role) => itemsOf(merges.get(role)!.result.values())

function patchOf(draft: Draft): Patch {
  const { tiers, status: from } = draft.copy.utterance.annotation
  const addedTiers: NewTier[] = []
  const splices = [...draft.merges.values()]
    .filter(({ own }) => isTier(own))
    .flatMap(({ own: { name, kind }, result }, position) => {
      const tier = tiers[position] ?? { name, kind, items: blankItems(kind) }
      if (!tiers[position]) addedTiers.push({ position, tier })
      return splicesBetween(position, tier.items, itemsOf(result.values()))
    })
  const isUntouched = from === 'automatic' && draft.theirStatus === 'automatic' && splices.length === 0
  const to: Status = mergedItems(draft, 'done')[0]!.label ? 'done' : isUntouched ? 'automatic' : 'edited'
  return { splices, status: { from, to }, ...(addedTiers.length > 0 && { addedTiers }) }
}

/** The changes that make the draft the project's utterance. The last notes what has been learnt. */
export function changesOf(project: Project, draft: Draft, author: string): Change[] {
  const { id } = draft.copy.utterance
  const samplesOf = (role: Role) => mergedItems(draft, role).map(({ sample }) => sample)
  const exchanged = { ...readFact(project, id, 'exchanged') }
  for (const [layerId, merge] of draft.merges) {
    const record = {
      ...merge.own.exchanged,
      cells: { ...merge.own.exchanged.cells, ...merge.learnt(author) },
    }
    if (record.adopted || record.overruled.length + Object.keys(record.cells).length > 0)
      exchanged[layerId] = record
  }
  const facts = {
    note: mergedItems(draft, 'note')[0]!.label,
    transcript: mergedItems(draft, 'transcript')[0]!.label,
    isFlagged: mergedItems(draft, 'flag')[0]!.label !== '',
    closureCorrections: {
      addedSamples: samplesOf('addedClosures'),
      removedSamples: samplesOf('removedClosures'),
    },
    exchanged,
  } satisfies Partial<Facts>

  const patch = patchOf(draft)
  const changes: Change[] = changesNothing(patch) ? [] : [{ kind: 'utterance', id, patch }]
  for (const key of Object.keys(facts) as (keyof typeof facts)[]) {
    const from = readFact(project, id, key)
    // The record of the exchange is also what tells a merge from an edit in the log.
    if (JSON.stringify(from) !== JSON.stringify(facts[key]) || (key === 'exchanged' && changes.length > 0))
      changes.push({ kind: 'fact', id, key, from, to: facts[key] })
  }
  return changes
}

/** A boundary counts once with the edges that sit on it, and with all that is said at it if it comes or goes. */
export function correctionsTaken({ copy, merges }: Draft): CorrectionKind[] {
  const places = new Set<number>()
  return [...merges].flatMap(([layerId, { own, ours, result }]) => {
    const isAdopted = own.exchanged.adopted !== copy.layers.get(layerId)?.exchanged.adopted
    if (isAdopted) return ['tier']
    return differingCells(ours.nodes, result).flatMap((cell) => {
      const [key, field] = partsOf(cell)
      const [old, node] = [ours.nodes.get(key), result.get(key)]
      if (field !== 'place') return old && node ? [kindOf(own.role, field)] : []
      const { sample } = (node ?? old)!
      if (isTier(own) && places.has(sample)) return []
      if (isTier(own)) places.add(sample)
      return [kindOf(own.role, field)]
    })
  })
}
