import { isBlank, type Status } from '../../../common/annotation.ts'
import type { Side } from '../../../common/api/team.ts'
import type { SentCopy } from '../corrections-file.ts'
import { blankItems, byLayerId, CLOSURE_ROLES, isTier, REMARK_ROLES, type Layer } from '../layers.ts'
import { ownLayer, type OwnCopy, type OwnLayer } from '../own-copy.ts'
import { stampOf, united } from '../stamps.ts'
import { authorsOf, describeDispute, versionOf, type Question } from './describe-conflict.ts'
import { LayerMerge } from './layer-merge.ts'
import { mergeLayers } from './merge-layers.ts'

export interface MergeContext {
  /** Notes the conflict for the report, and gives its resolution if it has one. */
  resolve(question: Question): Side | undefined
  lastStepId: number
}

/** The merge of one utterance, before it is turned into changes. */
export interface Draft {
  copy: OwnCopy
  /** Our layers in their order, then any tier that only they had. */
  merges: Map<string, LayerMerge>
  theirStatus: Status
}

const contentOf = ({ items }: Layer) => stampOf(items.map(({ sample, label }) => [sample, label]))
/** With its history, so that a version that was turned down is asked about again once it is worked on. */
const versionHash = (layers: Layer[]) =>
  stampOf(
    layers
      .filter((layer) => !isBlank(layer) || layer.traces.size > 0)
      .map((layer) =>
        stampOf(contentOf(layer), [...layer.traces.values()].flatMap(({ stamps }) => stamps).sort()),
      )
      .sort(),
  )

export function draftMerge(copy: OwnCopy, sent: SentCopy | undefined, context: MergeContext): Draft {
  const ours = new Map(copy.layers)
  const theirs = byLayerId(sent?.layers ?? [])
  const corrected = new Set(sent?.layers.filter(({ traces }) => traces.size > 0).map(({ name }) => name))
  for (const [id, layer] of theirs) {
    const { role, name, kind } = layer
    if (!ours.has(id) && corrected.has(name))
      ours.set(id, ownLayer({ role, name, kind, items: blankItems(kind) }, blankItems(kind)))
  }
  const phones = { ours: ours.get('phones')!, theirs: theirs.get('phones') ?? ours.get('phones')! }
  let theirStatus = sent?.status ?? 'automatic'

  for (const ids of unrelatedTiers(copy, ours, theirs, theirStatus)) {
    const side = chooseWhole(copy, ids, ours, theirs, context)
    const turnedDown = versionHash(ids.map((id) => theirs.get(id)!))
    for (const id of ids) {
      const [own, their] = [ours.get(id)!, theirs.get(id)!]
      if (side === 'theirs' && (!isBlank(their) || their.traces.size > 0 || id === 'phones')) {
        ours.set(id, adopt(own, their, context.lastStepId))
        continue
      }
      theirs.delete(id)
      if (!copy.layers.has(id)) ours.delete(id)
      else if (side === 'ours' && id === ids[0])
        ours.set(id, {
          ...own,
          exchanged: { ...own.exchanged, overruled: united(own.overruled, [turnedDown]) },
        })
    }
    // Done was said of their labels.
    if (ids.includes('phones') && side !== 'theirs') {
      theirs.delete('done')
      theirStatus = 'automatic'
    }
  }

  const merges = new Map<string, LayerMerge>()
  for (const [id, own] of ours) {
    const their = theirs.get(id)
    merges.set(id, new LayerMerge(own, !isTier(own) || their?.origin === own.origin ? their : undefined))
  }
  const ids = new Map([...merges].map(([id, merge]) => [merge, id]))
  const timeLines = [
    [...merges.values()].filter(({ own }) => isTier(own)),
    ...[CLOSURE_ROLES, REMARK_ROLES].map((roles) => roles.map((role) => merges.get(role)!)),
  ]
  for (const line of timeLines) {
    mergeLayers(line, copy.utterance.annotation.sampleRate, (dispute) =>
      context.resolve(describeDispute(copy.utterance, ids.get(dispute.merge)!, dispute, phones)),
    )
  }
  return { copy, merges, theirStatus }
}

/** Tiers that they corrected on other labels than ours, in the groups that must be taken or left together. */
function unrelatedTiers(
  copy: OwnCopy,
  ours: Map<string, OwnLayer>,
  theirs: Map<string, Layer>,
  theirStatus: Status,
): string[][] {
  const ids = [...ours.keys()].filter((id) => isTier(ours.get(id)!) && theirs.has(id))
  const differs = (id: string) => ours.get(id)!.origin !== theirs.get(id)!.origin
  const isDecided = (id: string) => theirs.get(id)!.traces.size + theirs.get(id)!.overruled.length > 0
  if (ids.includes('phones') && differs('phones'))
    return theirStatus !== 'automatic' || ids.some(isDecided) ? [ids] : []
  return ids.filter((id) => differs(id) && (isDecided(id) || !copy.layers.has(id))).map((id) => [id])
}

function chooseWhole(
  { utterance }: OwnCopy,
  ids: string[],
  ourLayers: Map<string, OwnLayer>,
  theirLayers: Map<string, Layer>,
  context: MergeContext,
): Side | undefined {
  const [ours, theirs] = [ids.map((id) => ourLayers.get(id)!), ids.map((id) => theirLayers.get(id)!)]
  const losesNothing = (own: Layer, at: number) =>
    own.traces.size === 0 && (isBlank(own) || own.origin === theirs[at]!.origin)
  if (ours.every(losesNothing)) return 'theirs'
  const weDecided = ours[0]!.overruled.includes(versionHash(theirs))
  const theyDecided = theirs[0]!.overruled.includes(versionHash(ours))
  if (weDecided !== theyDecided) return weDecided ? 'ours' : 'theirs'

  const span = { startSample: 0, endSample: utterance.annotation.sampleCount }
  const version = (layers: Layer[]) =>
    versionOf(utterance, layers[0]!, span, {
      authors: [...new Set(layers.flatMap((layer) => authorsOf(layer)))],
    })
  return context.resolve({
    id: `${utterance.stem}/${ids[0]}`,
    kind: 'tier',
    tier: ours[0]!.name,
    ours: version(ours),
    theirs: version(theirs),
  })
}

/** Their layer as if it had been imported here, so that their later corrections merge with it one by one. */
function adopt(own: OwnLayer, { items, origin }: Layer, afterStepId: number): OwnLayer {
  const exchanged = { ...own.exchanged, adopted: { origin, afterStepId }, cells: {} }
  return { ...own, items, origin, traces: new Map(), baseItems: undefined, exchanged }
}
