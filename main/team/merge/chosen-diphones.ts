// A diphone has one chosen instance in the whole corpus, so choices are settled after all utterances are drafted.
import { indexAt, PHONE_TIER, phoneItems } from '../../../common/annotation.ts'
import type { MergeReport, Version } from '../../../common/api/team.ts'
import { diphoneName, segmentsOf } from '../../../common/segments.ts'
import type { Project } from '../../corpus/project.ts'
import { byKey, cellOf, itemsOf, nodesOf, type Node } from '../cells.ts'
import { authorsOf, versionOf } from './describe-conflict.ts'
import type { Draft, MergeContext } from './draft.ts'

interface Choice {
  draft: Draft
  node: Node
  name: string
  /** It came with the file. */
  isNew: boolean
}

const phonesOf = (draft: Draft) => draft.merges.get('phones')!

/** The choices that stand on the merged labels. The others are taken off, and put in `lapsed`. */
function standingChoices(draft: Draft, lapsed: MergeReport['lapsed']): Choice[] {
  const merge = phonesOf(draft)
  const chosen = [...merge.result.values()].filter(({ chosenAs }) => chosenAs !== undefined)
  if (chosen.length === 0) return []
  const { stem, annotation } = draft.copy.utterance
  const before = byKey(nodesOf(phoneItems(annotation)))
  const tiers = annotation.tiers.with(PHONE_TIER, { ...merge.own, items: itemsOf(merge.result.values()) })
  const segments = segmentsOf({ ...annotation, tiers }).map((segment) => ({
    ...segment,
    sample: segment.startSample,
  }))

  return chosen.flatMap((node) => {
    const at = indexAt(segments, node.sample)
    const isJoin = at > 0 && segments[at]!.sample === node.sample
    const name = isJoin ? diphoneName(segments[at - 1]!.symbol, segments[at]!.symbol) : undefined
    const ours = before.get(node.key)?.chosenAs
    if (name !== undefined && name === node.chosenAs) return [{ draft, node, name, isNew: ours !== name }]

    lapsed.push({ utterance: stem, time: node.sample / annotation.sampleRate, diphone: node.chosenAs! })
    const oursStays = ours === undefined || ours === name
    merge.set(node.key, 'chosenAs', oursStays ? ours : undefined)
    // Theirs may yet fit, once a conflict about its labels has gone their way.
    if (oursStays) merge.pending.add(cellOf(node.key, 'chosenAs'))
    else merge.pending.delete(cellOf(node.key, 'chosenAs'))
    return oursStays && ours !== undefined ? [{ draft, node, name: ours, isNew: false }] : []
  })
}

function versionOfChoice({ draft, node: { key, sample }, name, isNew }: Choice): Version {
  const merge = phonesOf(draft)
  const shown = { ...merge.own, items: itemsOf(merge.result.values()) }
  const authors = authorsOf(merge[isNew ? 'theirs' : 'ours'].layer, [cellOf(key, 'chosenAs')])
  const span = { startSample: sample, endSample: sample }
  return versionOf(draft.copy.utterance, shown, span, { authors, value: name, samples: [sample] })
}

/** `draftOf` adds the draft of an utterance that the file does not speak of. */
export function settleChoices(
  project: Project,
  drafts: Map<number, Draft>,
  draftOf: (id: number) => Draft,
  context: MergeContext,
): MergeReport['lapsed'] {
  const lapsed: MergeReport['lapsed'] = []
  const choices = [...drafts.values()].flatMap((draft) => standingChoices(draft, lapsed))
  const arriving = new Set(choices.filter(({ isNew }) => isNew).map(({ name }) => name))
  const rows = project.all<{ id: number; left: string; right: string }>(
    'SELECT utterance_id AS id, left_phone AS left, right_phone AS right FROM diphones WHERE chosen',
  )
  for (const { id, left, right } of rows) {
    if (drafts.has(id) || !arriving.has(diphoneName(left, right))) continue
    drafts.set(id, draftOf(id))
    choices.push(...standingChoices(drafts.get(id)!, lapsed))
  }

  for (const rivals of Map.groupBy(choices, ({ name }) => name).values()) {
    let held = rivals.filter(({ isNew }) => !isNew)
    for (const choice of rivals.filter(({ isNew }) => isNew)) {
      const { draft, node } = choice
      const side = held[0]
        ? context.resolve({
            id: `${draft.copy.utterance.stem}/diphone/${node.key}`,
            kind: 'diphone',
            tier: phonesOf(draft).own.name,
            ours: versionOfChoice(held[0]),
            theirs: versionOfChoice(choice),
          })
        : 'theirs'
      for (const loser of side === 'theirs' ? held : [choice]) {
        phonesOf(loser.draft).set(loser.node.key, 'chosenAs', undefined)
        phonesOf(loser.draft).pending.delete(cellOf(loser.node.key, 'chosenAs'))
      }
      if (side === 'theirs') held = [choice]
      if (!side) phonesOf(draft).pending.add(cellOf(node.key, 'chosenAs'))
    }
  }
  return lapsed
}
