import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import { hasHangul } from '../../common/lexicon.ts'
import { segmentsOf } from '../../common/segments.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { waitingPhones } from '../corpus/untimed-phones.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { betweenPauses, PhoneCodes } from './phone-codes.ts'
import { pronounceAll, type Speech } from './pronounce-all.ts'
import { splitSentences } from './text-sentences.ts'
import type { UnitCover } from './unit-cover.ts'

const UTTERANCES_BETWEEN_CHECKPOINTS = 100
const NAMED_UTTERANCES = 5
const STAGE = 'Reading the corpus'

interface Row {
  id: number
  stem: string
  text: string
  phoneCount: number
}

function labelsOf(project: Project, { id, phoneCount }: Row): string[] {
  if (phoneCount === 0) return waitingPhones(project, id)
  return segmentsOf(loadUtterance(project, id).annotation).map(({ symbol }) => symbol)
}

/**
 * Adds to `cover` what each utterance has: by its labels if they are in the Korean set, or else by its transcript.
 * Gives the sentences that are recorded already.
 */
export async function coverCorpus(
  project: Project,
  cover: UnitCover,
  speech: Speech,
  job: Job,
): Promise<{ recorded: string[]; warnings: string[] }> {
  const rows = project.all<Row>(
    'SELECT id, stem, text, phone_count AS phoneCount FROM utterances ORDER BY stem',
  )
  const [phoneSet, codes] = [phoneSetOf(project), new PhoneCodes(speech.symbols)]
  const symbolOf = new Map(
    phoneSet.details?.flatMap(({ symbol, aliases }) => aliases.map((alias) => [alias, symbol] as const)),
  )
  const unlabelled: Row[] = []
  for (const [done, row] of rows.entries()) {
    if (done % UTTERANCES_BETWEEN_CHECKPOINTS === 0)
      await checkpoint(job, { stage: STAGE, done, total: rows.length })
    const labels = phoneSet.name === speech.symbols ? labelsOf(project, row) : []
    if (labels.length === 0) unlabelled.push(row)
    else cover.add(betweenPauses(labels.map((label) => codes.codeOf(symbolOf.get(label) ?? label))))
  }

  const transcribed = unlabelled.filter(({ text }) => hasHangul(text.normalize('NFC')))
  const said = await pronounceAll(
    transcribed.map(({ text }) => text),
    speech,
    STAGE,
    job,
  )
  const uncounted = new Set(unlabelled)
  for (const [at, row] of transcribed.entries()) {
    cover.add(said.codesOf(at))
    if (said.phoneCount(at) > 0) uncounted.delete(row)
  }
  if (uncounted.size > 0 && uncounted.size === rows.length)
    throw new UserError(
      'The corpus has no Korean labels or transcripts to start from. Choose the script without it.',
    )
  const stems = firstFew(
    [...uncounted].map(({ stem }) => stem),
    NAMED_UTTERANCES,
  )
  return {
    recorded: rows.flatMap(({ text }) => splitSentences(text)),
    warnings:
      uncounted.size > 0
        ? [`Not counted, for want of Korean labels or a readable transcript: ${stems}.`]
        : [],
  }
}
