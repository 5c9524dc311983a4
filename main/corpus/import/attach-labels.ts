import { isDeepStrictEqual } from 'node:util'
import { isBlank, PHONE_TIER, type Annotation } from '../../../common/annotation.ts'
import { UserError } from '../../../common/errors.ts'
import type { LabelEntry, LabelTier } from '../../labels/types.ts'
import { abandonRedoOf, hasEdits } from '../history.ts'
import { adoptMarkTiers, isMarkTier } from '../mark-tiers.ts'
import type { Project } from '../project.ts'
import { loadUtterance, storeAnnotation, storeText } from '../utterances.ts'
import { checkCoverage, fitTier, type Extent } from './fit-tier.ts'
import type { Ledger } from './ledger.ts'
import { mergeTiers, type Incoming } from './merge-tiers.ts'
import { assignRoles } from './tier-roles.ts'

/** One file's entry for one utterance. */
export interface Offer extends LabelEntry {
  file: string
}

function fitOffer(offer: Offer, extent: Extent, note: (message: string) => void): Incoming {
  const roles = assignRoles(offer.tiers, offer.file)
  if (roles.note) note(roles.note)
  if (roles.phones) checkCoverage(roles.phones, extent, note)
  const fit = (tier: LabelTier) => fitTier(tier, extent, note)
  return {
    phones: roles.phones && fit(roles.phones),
    words: roles.words && fit(roles.words),
    others: roles.others.map(fit),
  }
}

/** Gives an utterance the tiers on offer, the first offer first. What a person has worked on stays. */
export function attachLabels(project: Project, id: number, offers: Offer[], ledger: Ledger): void {
  const utterance = loadUtterance(project, id)
  const before = utterance.annotation
  const isCorrected = (tier: number) =>
    before.status !== 'automatic' &&
    tier < before.tiers.length &&
    (!isBlank(before.tiers[tier]!) || hasEdits(project, id, tier))
  const sources = new Map<number, string>()
  let annotation: Annotation = before

  for (const offer of offers) {
    try {
      const notes = new Set<string>()
      const incoming = fitOffer(offer, before, (message) => notes.add(message))
      const others = incoming.others.filter((tier) => !isMarkTier(tier))
      const merged = mergeTiers(
        annotation,
        { ...incoming, others },
        (tier) => sources.has(tier) || isCorrected(tier),
      )

      const refusal = whyRefused(merged.refused, sources)
      if (merged.taken.size === 0) throw new UserError(refusal ?? 'It has no labels in it.')
      if (refusal) notes.add(`Only its other tiers were taken. ${refusal}`)
      for (const tier of merged.taken) sources.set(tier, offer.file)
      annotation = adoptMarkTiers(
        merged.annotation,
        merged.taken.has(PHONE_TIER) ? incoming.others.filter(isMarkTier) : [],
      )
      const replaces = (tier: number) =>
        before.tiers[tier] &&
        !isBlank(before.tiers[tier]) &&
        !isDeepStrictEqual(before.tiers[tier], annotation.tiers[tier])
      if ([...merged.taken].some(replaces))
        notes.add('It replaces the uncorrected labels of an earlier import.')
      ledger.use(offer.file, 'labels')
      for (const message of notes)
        ledger.warnings.add(message, offer.stem ? `${offer.file} (${offer.stem})` : offer.file)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      ledger.skip(offer.file, error.message, offer.stem)
    }
  }

  if (!isDeepStrictEqual(annotation, before)) {
    storeAnnotation(project, utterance, annotation)
    abandonRedoOf(project, id)
  }
}

function whyRefused(refused: Set<number>, sources: Map<number, string>): string | undefined {
  const [tier] = refused
  if (tier === undefined) return undefined
  const source = sources.get(tier)
  return source
    ? `The labels in ${source} were used instead. To use these, import this file on its own.`
    : 'The utterance has been corrected here, and its corrections are kept.'
}

export function attachText(project: Project, id: number, offers: Offer[], ledger: Ledger): void {
  const first = offers[0]!
  storeText(project, id, first.text!)
  for (const offer of offers) {
    if (offer.text === first.text) ledger.use(offer.file, 'transcript')
    else
      ledger.skip(
        offer.file,
        `The text in ${first.file} was used instead. To use this, import this file on its own.`,
        offer.stem,
      )
  }
}
