import { WORD_TIER, type Item, type Status } from '../../common/annotation.ts'
import type { Query } from '../../common/api/search.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { readPhoneString, storePhoneString, type PhoneString } from '../corpus/phone-string.ts'
import type { Project } from '../corpus/project.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { matcherOf, type Match } from './match.ts'

export interface Searched {
  id: number
  stem: string
  status: Status
  sampleRate: number
  sampleCount: number
}

const byName = new Intl.Collator('ko', { numeric: true })

/** As the corpus list has them. */
export function inNameOrder<Row extends { stem: string }>(rows: Row[]): Row[] {
  return rows.sort((a, b) => byName.compare(a.stem, b.stem))
}

function utterancesFor(project: Project, { statuses, isFlagged }: Query): Searched[] {
  const flagged = new Set(
    project
      .all<{ id: number }>(`SELECT utterance_id AS id FROM facts WHERE key = 'isFlagged'`)
      .map(({ id }) => id),
  )
  const rows = project.all<Searched>(
    'SELECT id, stem, status, sample_rate AS sampleRate, sample_count AS sampleCount FROM utterances ORDER BY stem',
  )
  return inNameOrder(
    rows.filter(
      ({ id, status }) =>
        (statuses?.includes(status) ?? true) && (isFlagged === undefined || isFlagged === flagged.has(id)),
    ),
  )
}

/** The row is missing in a project from before there were any, and after an edit to a long recording. */
function phoneStringOf(project: Project, utterance: Searched): PhoneString {
  const stored = readPhoneString(project, utterance.id, utterance)
  if (stored) return stored
  storePhoneString(project, utterance.id, loadUtterance(project, utterance.id).annotation)
  return readPhoneString(project, utterance.id, utterance)!
}

function wordsOf(project: Project, id: number): Item[] {
  const sql = 'SELECT items FROM tiers WHERE utterance_id = ? AND position = ?'
  return JSON.parse(project.one<{ items: string }>(sql, id, WORD_TIER)!.items) as Item[]
}

/** Each utterance that has matches, in order of name. Call it inside a transaction. */
export function* scanCorpus(
  project: Project,
  query: Query,
): Generator<{ utterance: Searched; phones: PhoneString; matches: Match[] }> {
  const matchesIn = matcherOf(query, phoneSetOf(project), thresholdsOf(project))
  for (const utterance of utterancesFor(project, query)) {
    const phones = phoneStringOf(project, utterance)
    const matches = matchesIn(utterance, phones, () => wordsOf(project, utterance.id))
    if (matches.length > 0) yield { utterance, phones, matches }
  }
}
