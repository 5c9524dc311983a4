import { isDeepStrictEqual } from 'node:util'
import { isBlank, PHONE_TIER, phoneItems, WORD_TIER, type Annotation } from '../../../common/annotation.ts'
import type { ImportOptions } from '../../../common/api/import.ts'
import { UserError } from '../../../common/errors.ts'
import { abandonRedoOf, hasEdits } from '../history.ts'
import { adoptMarkTiers } from '../mark-tiers.ts'
import type { Project } from '../project.ts'
import { writeFact } from '../utterance-facts.ts'
import { loadUtterance, storeAnnotation } from '../utterances.ts'
import { markDiphones, phonesOfRows, withPhones } from './diphone-marks.ts'
import { fitDiphones, fitTiers, NAMED_TWICE, tellingName, type Offer } from './fit-offer.ts'
import type { Note } from './fit-tier.ts'
import type { Ledger } from './ledger.ts'
import { dropFormerRoles, mergeTiers } from './merge-tiers.ts'
import { tierChoicesFor } from './tier-choices.ts'
import { assignRoles } from './tier-roles.ts'

const CORRECTED = 'The utterance has been corrected here, and its corrections are kept.'

/** An utterance while the offers are put to it. */
interface Draft {
  project: Project
  id: number
  before: Annotation
  annotation: Annotation
  /** The file that each tier has been taken from. */
  sources: Map<number, string>
  /** Whether this import has its own word on mid-points and break levels. */
  setsMarks: boolean
}

function isCorrected({ project, id, before }: Draft, tier: number): boolean {
  if (before.status === 'automatic' || tier >= before.tiers.length) return false
  return !isBlank(before.tiers[tier]!) || hasEdits(project, id, tier)
}

/** Gives an utterance the labels on offer, the first offer first. What a person has worked on stays. */
export function attachLabels(
  project: Project,
  id: number,
  offers: Offer[],
  options: ImportOptions,
  ledger: Ledger,
): void {
  const utterance = loadUtterance(project, id)
  const before = utterance.annotation
  const draft: Draft = {
    project,
    id,
    before,
    annotation: before,
    sources: new Map(),
    setsMarks: options.tiers !== undefined,
  }

  // Diphone rows mark the phones that the other files bring.
  for (const offer of offers.toSorted((a, b) => Number(!!a.diphones) - Number(!!b.diphones))) {
    try {
      const notes = new Set<string>()
      const note: Note = (message) => notes.add(message)
      if (offer.diphones) takeDiphones(draft, offer, options, note)
      else takeTiers(draft, offer, options, ledger, note)
      ledger.use(offer.file, 'labels')
      for (const message of notes) ledger.warn(message, offer)
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      ledger.refuse(offer.file, error, offer.stem)
    }
  }

  warnOfMissingRole(draft, offers, ledger)
  if (!draft.setsMarks) draft.annotation = withEarlierMarks(draft)
  if (isDeepStrictEqual(draft.annotation, before)) return
  const replacing = [...draft.sources].filter(([tier]) => {
    const old = before.tiers[tier]
    return old && !isBlank(old) && !isDeepStrictEqual(old, draft.annotation.tiers[tier])
  })
  for (const offer of offers.filter(({ file }) => replacing.some(([, source]) => source === file)))
    ledger.warn('It replaces the uncorrected labels of an earlier import.', offer)
  const phonesFrom = offers.find(({ file }) => file === draft.sources.get(PHONE_TIER))
  if (phonesFrom && hasMarks(before) && !hasMarks(draft.annotation))
    ledger.warn(
      'The diphone marks or break levels of an earlier import went with its phones. Import them again.',
      phonesFrom,
    )
  // The log knows tiers by their position, so none may go once there are edits.
  const isRecast = options.tiers !== undefined && before.status === 'automatic'
  const annotation = isRecast
    ? dropFormerRoles(draft.annotation, new Set(draft.sources.keys()))
    : draft.annotation
  storeAnnotation(project, utterance, annotation)
  if (draft.sources.has(PHONE_TIER) || draft.sources.has(WORD_TIER)) writeFact(project, id, 'alignment', null)
  abandonRedoOf(project, id)
}

const hasMarks = (annotation: Annotation) =>
  phoneItems(annotation).some((item) => (item.midSample ?? item.leadSample ?? item.breakAfter) !== undefined)

/** The same phones, imported again on their own, keep what diphone rows or a tier of breaks had put on them. */
function withEarlierMarks({ before, annotation }: Draft): Annotation {
  const bare = (of: Annotation) => phoneItems(of).map(({ sample, label }) => [sample, label])
  return isDeepStrictEqual(bare(before), bare(annotation))
    ? withPhones(annotation, phoneItems(before))
    : annotation
}

/** Otherwise a file would count as imported, and the corpus have no phones, with no word of why. */
function warnOfMissingRole({ annotation: { tiers }, sources }: Draft, offers: Offer[], ledger: Ledger): void {
  if (!isBlank(tiers[PHONE_TIER]!)) return
  const [, file] =
    [...sources].find(([at]) => at > WORD_TIER && tiers[at]!.kind === 'interval' && !isBlank(tiers[at]!)) ??
    []
  const offer = offers.find((offer) => offer.file === file)
  if (offer)
    ledger.warn('No tier was taken for the phones. If one holds them, name it with --phone-tier.', offer)
}

function takeTiers(draft: Draft, offer: Offer, options: ImportOptions, ledger: Ledger, note: Note): void {
  const choices = tierChoicesFor(draft.project, offer.file, options.tiers)
  const roles = assignRoles(offer.tiers, tellingName(offer), choices)
  ledger.layouts.add(offer, roles)
  for (const message of roles.notes) note(message)

  const { marks, ...incoming } = fitTiers(offer, roles, draft.before, options, note)
  const merged = mergeTiers(
    draft.annotation,
    incoming,
    (tier) => draft.sources.has(tier) || isCorrected(draft, tier),
  )
  const refusal = whyRefused(merged.refused, draft.sources, offer)
  if (merged.taken.size === 0) throw new UserError(refusal ?? 'It has no labels in it.')
  if (refusal) note(`Only its other tiers were taken. ${refusal}`)
  if (marks.length > 0 && !incoming.phones)
    note('Break levels and mid-points are taken only with the phones of the same file.')
  for (const tier of merged.taken) draft.sources.set(tier, offer.file)
  draft.setsMarks ||= marks.length > 0
  draft.annotation = adoptMarkTiers(merged.annotation, merged.taken.has(PHONE_TIER) ? marks : [])
}

function whyRefused([tier]: Set<number>, sources: Map<number, string>, { file }: Offer): string | undefined {
  if (tier === undefined) return undefined
  const source = sources.get(tier)
  if (source === file) return NAMED_TWICE
  return source
    ? `The labels in ${source} were used instead. To use these, import this file on its own.`
    : CORRECTED
}

function takeDiphones(draft: Draft, offer: Offer, options: ImportOptions, note: Note): void {
  if (isCorrected(draft, PHONE_TIER)) throw new UserError(CORRECTED)
  const rows = fitDiphones(offer.diphones!, draft.before, options, note)
  if (rows.length === 0) throw new UserError('Its one diphone is silence, which every build adds by itself.')
  let { annotation } = draft
  if (isBlank(annotation.tiers[PHONE_TIER]!)) {
    annotation = withPhones(annotation, phonesOfRows(rows, annotation.sampleRate))
    note('Rows give no outer edges, so each phone reaches to the next one, or to the end of its recording.')
  }
  const sql =
    'SELECT 1 FROM diphones WHERE left_phone = ? AND right_phone = ? AND chosen AND utterance_id != ?'
  const isChosenElsewhere = (left: string, right: string) => !!draft.project.one(sql, left, right, draft.id)
  draft.annotation = markDiphones(annotation, rows, isChosenElsewhere, note)
  draft.setsMarks = true
}
