// Which labels a replacement is about.
import { indexAt, PHONE_TIER, WORD_TIER } from '../../common/annotation.ts'
import type { Replacement } from '../../common/api/search.ts'
import { tierOfHit } from '../../common/hits.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { loadUtterance, type Utterance } from '../corpus/utterances.ts'
import { equalToAny, phoneTest } from './patterns.ts'
import { inNameOrder, scanCorpus } from './scan-corpus.ts'

type Scope<Kind = Replacement['scope']['kind']> = Extract<Replacement['scope'], { kind: Kind }>

/** Some items of one tier. */
export interface Labels {
  utterance: Utterance
  tier: number
  indices: number[]
}

export const isOnPhoneTier = (scope: Scope): boolean =>
  (scope.kind === 'hits' ? tierOfHit(scope.query.target) : scope.tier) === PHONE_TIER

export function importedTierNames(project: Project): string[] {
  return project
    .all<{ name: string }>('SELECT DISTINCT name FROM tiers WHERE position > ? ORDER BY name', WORD_TIER)
    .map(({ name }) => name)
}

function* labelsOfHits(project: Project, { query, isRight = false }: Scope<'hits'>): Generator<Labels> {
  const tier = tierOfHit(query.target)
  const side = isRight && query.target === 'join' ? 'right' : 'phone'
  const isMeant = phoneTest(query[side] ?? 'anything', phoneSetOf(project))
  for (const { utterance: found, phones, matches } of scanCorpus(project, query)) {
    const utterance = loadUtterance(project, found.id)
    const { items } = utterance.annotation.tiers[tier]!
    const indices = matches.flatMap((match) => {
      if (tier === WORD_TIER) return indexAt(items, match.startSample)
      // One pause may be several silences, of which the query may name only some.
      const at = side === 'right' ? match.last : match.first
      const first = indexAt(items, phones.startSample(at))
      const own = items.slice(first, indexAt(items, phones.startSample(at + 1) - 1) + 1)
      return own.flatMap(({ label }, offset) => (isMeant(label) ? first + offset : []))
    })
    yield { utterance, tier, indices }
  }
}

function* equalLabels(project: Project, { tier, labels }: Scope<'labels'>): Generator<Labels> {
  const isMeant = equalToAny(labels)
  const forms = labels.flatMap((label) => ['NFC', 'NFD'].map((form) => label.trim().normalize(form)))
  // Looking for the text first spares parsing the tiers that lack it.
  const rows = project.all<{ id: number; stem: string; position: number }>(
    `SELECT id, stem, position FROM tiers JOIN utterances ON id = utterance_id
     WHERE ${typeof tier === 'string' ? `position > ${WORD_TIER} AND name` : 'position'} = ?
       AND EXISTS (SELECT 1 FROM json_each(?) WHERE instr(items, value)) ORDER BY stem, position`,
    tier,
    JSON.stringify([...new Set(forms)].map((form) => `"label":${JSON.stringify(form)}`)),
  )
  for (const { id, position } of inNameOrder(rows)) {
    const utterance = loadUtterance(project, id)
    const { items } = utterance.annotation.tiers[position]!
    yield {
      utterance,
      tier: position,
      indices: [...items.keys()].filter((index) => isMeant(items[index]!.label)),
    }
  }
}

/** The labels that would change, in order of place. Call it inside a transaction. */
export function* labelsToReplace(project: Project, { scope, to }: Replacement): Generator<Labels> {
  const isNew = equalToAny([to])
  for (const labels of scope.kind === 'hits' ? labelsOfHits(project, scope) : equalLabels(project, scope)) {
    const { items } = labels.utterance.annotation.tiers[labels.tier]!
    const indices = labels.indices.filter((index) => !isNew(items[index]!.label))
    if (indices.length > 0) yield { ...labels, indices }
  }
}
