import { dirname } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { isBlank, PHONE_TIER, type Annotation } from '../../../common/annotation.ts'
import { UserError } from '../../../common/errors.ts'
import type { LabelEntry, LabelTier } from '../../labels/types.ts'
import { abandonRedo, hasEdits } from '../history.ts'
import { isMarkTier } from '../mark-tiers.ts'
import type { Project } from '../project.ts'
import { storedRecording } from '../recordings.ts'
import { loadUtterance, storeAnnotation, storeText } from '../utterances.ts'
import { checkCoverage, fitTier, type Extent } from './fit-tier.ts'
import type { Ledger } from './ledger.ts'
import { mergeTiers, type Incoming } from './merge-tiers.ts'
import { assignRoles } from './tier-roles.ts'

/** One file's entry for one utterance. */
export interface Offer extends LabelEntry {
  file: string
}

/** Of several files for one utterance, the one beside the recording comes first, then the richer. */
function ranked(offers: Offer[], recordingPath: string): Offer[] {
  const isBeside = (offer: Offer) => Number(dirname(offer.file) === dirname(recordingPath))
  return offers.toSorted((a, b) => isBeside(b) - isBeside(a) || b.tiers.length - a.tiers.length)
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

/**
 * Gives an utterance the tiers on offer. What a person has worked on stays. Returns any tiers of break
 * levels and mid-points that came with new phones: those can only be read once the whole corpus is in.
 */
export function attachLabels(project: Project, id: number, offers: Offer[], ledger: Ledger) {
  const utterance = loadUtterance(project, id)
  const before = utterance.annotation
  const isCorrected = (tier: number) =>
    before.status !== 'automatic' &&
    tier < before.tiers.length &&
    (!isBlank(before.tiers[tier]!) || hasEdits(project, id, tier))
  const sources = new Map<number, string>()
  let annotation: Annotation = before
  let markTiers: Incoming['others'] = []

  for (const offer of ranked(offers, storedRecording(project, id).recording.path)) {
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
      if (merged.taken.has(PHONE_TIER)) markTiers = incoming.others.filter(isMarkTier)
      annotation = merged.annotation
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
    abandonRedo(project)
  }
  return markTiers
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
  const [first] = ranked(offers, storedRecording(project, id).recording.path)
  if (!first) return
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
