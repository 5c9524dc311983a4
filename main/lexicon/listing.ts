import type { EntryPage, LexiconState } from '../../common/api/lexicon.ts'
import { keyOf } from '../../common/lexicon.ts'
import type { Project } from '../corpus/project.ts'
import { fitsSet, koreanDictionarySample, languageOf, type Language } from './language.ts'
import { selectEntries } from './store.ts'

const NAMED_WORDS = 5

const MATCHING = 'WHERE instr(key, :key) OR instr(pronunciations, :query)'
/** The word itself, then those that begin with it, then those that hold it, then those that are said so. */
const BY_LIKENESS = 'ORDER BY key != :key, instr(key, :key) != 1, instr(key, :key) = 0, key, spelling'
const PAGE = 'LIMIT :count OFFSET :offset'

export function listEntries(project: Project, typed: string, offset: number, count: number): EntryPage {
  const query = typed.normalize('NFC').trim()
  const [filter, order] = query ? [MATCHING, BY_LIKENESS] : ['', 'ORDER BY key, spelling']
  const values = { key: keyOf(query), query, offset, count }
  return {
    total: project.one<{ total: number }>(`SELECT count(*) AS total FROM lexicon ${filter}`, values)!.total,
    entries: selectEntries(project, `${filter} ${order} ${PAGE}`, values),
  }
}

/** Says which entries or rules are set aside, so that two sets of symbols do not meet. */
function symbolWarnings(project: Project, { isKorean, koreanSet, usesRules }: Language): string[] {
  const { name } = koreanSet
  if (!usesRules)
    return [
      `The dictionary says Korean words in symbols other than ${name}'s, so the rules are off, and every word needs an entry.`,
    ]
  const sample = koreanDictionarySample(project)
  if (isKorean)
    sample.push(...selectEntries(project, `WHERE key < '가' AND kind = 'phones' LIMIT ${NAMED_WORDS}`))
  const misfits = sample
    .filter(({ pronunciations }) => !pronunciations.every((phones) => fitsSet(koreanSet, phones)))
    .map(({ spelling }) => spelling)
  if (misfits.length === 0) return []
  const examples = misfits.slice(0, NAMED_WORDS).join(', ')
  return [`In Korean text, entries whose phones are not ${name}'s are passed over, such as ${examples}.`]
}

export function lexiconState(project: Project): LexiconState {
  const language = languageOf(project)
  const countOf = (filter: string) =>
    project.one<{ n: number }>(`SELECT count(*) AS n FROM lexicon ${filter}`)!.n
  const exceptions = countOf(`WHERE kind = 'hangul'`)
  return {
    exceptions,
    words: countOf('') - exceptions,
    symbols: language.isKorean && language.usesRules ? language.koreanSet.name : null,
    warnings: symbolWarnings(project, language),
  }
}
