import { resolve } from 'node:path'
import { blankAnnotation, PHONE_TIER, WORD_TIER, type Annotation } from '../../../common/annotation.ts'
import { UserError } from '../../../common/errors.ts'
import { secondsToSample } from '../../../common/time.ts'
import { tellingName, type Offer } from '../../corpus/import/fit-offer.ts'
import { fitTier, type Note } from '../../corpus/import/fit-tier.ts'
import { readUnlessAudio } from '../../corpus/import/label-bytes.ts'
import { Ledger } from '../../corpus/import/ledger.ts'
import { listFiles, stemOf } from '../../corpus/import/list-files.ts'
import { nameTiersByFolder } from '../../corpus/import/tier-folders.ts'
import { assignRoles } from '../../corpus/import/tier-roles.ts'
import { adoptMarkTiers } from '../../corpus/mark-tiers.ts'
import { explain } from '../../files/explain.ts'
import { checkpoint, type Job } from '../../jobs/job.ts'
import { readLabels } from '../../labels/read-labels.ts'
import type { LabelFile, LabelTier } from '../../labels/types.ts'
import type { Source } from './source.ts'

/** With no recording there are no samples, so times are kept in HTK's unit of 100 ns. */
const TICKS_PER_SECOND = 10_000_000

/** What the files say of one utterance. Its words may be in a file of their own. */
interface Found {
  phones?: { annotation: Annotation; file: string }
  words?: LabelTier
}

/** Undefined for audio, which a comparison does not need. */
async function readLabelFile(file: string): Promise<LabelFile | undefined> {
  const { bytes } = await readUnlessAudio(file)
  // With no recordings to go by, each file is taken to be named after its own.
  return bytes && readLabels(bytes, { fileName: file, isKnownStem: (stem) => stem === stemOf(file) })
}

function fitted(tier: LabelTier, sampleCount: number, note: Note) {
  const end = tier.items.reduce((latest, item) => Math.max(latest, item.end), 0)
  const extent = Math.max(sampleCount, secondsToSample(end, TICKS_PER_SECOND))
  return { extent, tier: fitTier(tier, { sampleRate: TICKS_PER_SECOND, sampleCount: extent }, note) }
}

function addEntry(found: Found, entry: Offer, note: Note): void {
  const { file } = entry
  if (entry.problem) throw new UserError(entry.problem)
  const roles = assignRoles(entry.tiers, tellingName(entry))
  if (!roles.phones && !roles.words) throw new UserError('It has no phones with times.')
  if (roles.phones && found.phones)
    throw new UserError(`The labels in ${found.phones.file} were used instead.`)
  roles.notes.forEach(note)
  if (entry.assumedRateHz) note(`It counts in samples, which were taken to be at ${entry.assumedRateHz} Hz.`)
  // Words that cannot be used are this file's fault, though they are fitted later.
  if (roles.words) fitted(roles.words, 0, note)
  if (roles.phones) {
    const { extent, tier } = fitted(roles.phones, 0, note)
    const blank = blankAnnotation(TICKS_PER_SECOND, extent)
    // Every level that a file gives stands, since the thresholds behind it are not known.
    const breaks = roles.breaks ? [fitted(roles.breaks, extent, note).tier] : []
    const annotation = adoptMarkTiers({ ...blank, tiers: blank.tiers.with(PHONE_TIER, tier) }, breaks)
    found.phones = { annotation, file }
  }
  if (roles.words && (roles.phones || !found.words)) found.words = roles.words
}

/** Reads a folder of label files, or one file. Every file but audio is used or listed with a reason. */
export async function readLabelFolder(path: string, job: Job): Promise<Source> {
  const ledger = new Ledger()
  const files = await listFiles([path], ledger, job)
  const offers: Offer[] = []
  const refuse = (file: string, error: unknown, stem?: string) => ledger.skip(file, explain(error), stem)

  for (const [done, file] of files.entries()) {
    await checkpoint(job, { stage: 'Reading files', done, total: files.length })
    const labels = await readLabelFile(file).catch((error: unknown) => void refuse(file, error))
    const note = (message: string) => ledger.warnings.add(message, file)
    labels?.notes.forEach(note)
    if (labels?.entries.length === 0) ledger.skip(file, 'It has no labels in it.')
    for (const entry of labels?.entries ?? []) offers.push({ ...entry, file, format: labels!.format })
  }

  const byStem = new Map<string, Found>()
  for (const [stem, own] of Map.groupBy(offers, ({ stem, file }) => stem?.normalize('NFC') ?? stemOf(file))) {
    await checkpoint(job, { stage: 'Reading files', done: files.length, total: files.length })
    const found: Found = {}
    for (const offer of nameTiersByFolder(own)) {
      try {
        addEntry(found, offer, (message) => ledger.warnings.add(message, offer.file))
        byStem.set(stem, found)
        ledger.use(offer.file, 'labels')
      } catch (error) {
        refuse(offer.file, error, offer.stem)
      }
    }
  }

  const utterances = new Map<string, Annotation>()
  for (const [stem, { phones, words }] of byStem) {
    if (!phones) {
      ledger.warnings.add('It has words but no phones, and was left out.', stem)
      continue
    }
    const { annotation } = phones
    const wordTier = words
      ? fitted(words, annotation.sampleCount, () => undefined).tier
      : annotation.tiers[WORD_TIER]!
    utterances.set(stem, { ...annotation, tiers: annotation.tiers.with(WORD_TIER, wordTier) })
  }
  const { skipped, warnings } = ledger.report()
  return { name: resolve(path), utterances, skipped, warnings }
}
