import { keyOf, type LexiconEntry } from '../../common/lexicon.ts'
import type { Syllable } from '../../common/pronunciation.ts'
import type { Project } from '../corpus/project.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { loadFrontEnd, type KoreanSymbols } from '../korean/front-end.ts'
import { hangulOf } from '../korean/spoken-line.ts'
import type { XmlWord } from '../korean/syllable-xml.ts'
import { KOREAN_PHONES } from '../korean/symbols.ts'
import { corpusTexts } from './corpus-texts.ts'
import { languageOf } from './language.ts'
import { sayEntry } from './previews.ts'
import { textReader } from './read-text.ts'
import { selectEntries } from './store.ts'

/** Other requests get their turn after this many entries. */
const SLICE = 200

/** The lexicon's entries and, by choice, each word of the corpus as the rules say it on its own. */
export async function exportedEntries(
  project: Project,
  withCorpus: boolean,
  job: Job,
): Promise<LexiconEntry[]> {
  const listed = selectEntries(project, 'ORDER BY key, spelling')
  if (!withCorpus) return listed
  const entries = new Map(listed.map((entry) => [entry.spelling, entry]))
  const frontEnd = await loadFrontEnd()
  const read = textReader<never>(project, languageOf(project), (stretch, exceptions) => {
    // The sentence tells the analyser what each word is, and the commas keep the words apart.
    for (const word of frontEnd.pronounce(stretch.replace(/(?<=[가-힣]) /g, ', '), { exceptions })) {
      const { spelling } = word
      if (!entries.has(spelling))
        entries.set(spelling, { spelling, kind: 'hangul', pronunciations: [hangulOf(word)] })
    }
    return []
  })
  for await (const { text } of corpusTexts(project, job)) read(text)
  return [...entries.values()]
    .map((entry) => ({ entry, key: keyOf(entry.spelling) }))
    .sort((a, b) => Number(a.key > b.key) - Number(a.key < b.key))
    .map(({ entry }) => entry)
}

/** Korean phones show where syllables part, as onsets and codas have symbols of their own. */
function kr1Syllables(phones: string[], symbols: KoreanSymbols): Syllable[] | undefined {
  const known = phones.map((symbol) => KOREAN_PHONES.find((phone) => phone[symbols] === symbol))
  const places = known.map((phone) => phone?.place[0] ?? '?').join('')
  if (!/^(o?vc?)+$/.test(places)) return undefined
  return [...places.matchAll(/o?vc?/g)].map(({ 0: { length }, index }) => ({
    label: '',
    phones: known.slice(index, index + length).map((phone) => phone!.kr1),
  }))
}

/** Each pronunciation in syllables of kr1's symbols, and the spellings that have none. */
export async function inSyllables(project: Project, entries: LexiconEntry[], job: Job) {
  const frontEnd = await loadFrontEnd()
  const { koreanSet } = languageOf(project)
  const [words, leftOut]: [XmlWord[], string[]] = [[], []]
  for (const [done, entry] of entries.entries()) {
    if (done % SLICE === 0) await checkpoint(job, { stage: 'Finding syllables', done, total: entries.length })
    const ways =
      entry.kind === 'hangul'
        ? sayEntry(frontEnd, entry, 'kr1')
        : entry.pronunciations
            .map((said) => kr1Syllables(said.split(' '), koreanSet.name))
            .filter((way) => !!way)
    if (ways.length === 0) leftOut.push(entry.spelling)
    for (const syllables of ways) words.push({ spelling: entry.spelling, syllables })
  }
  return { words, leftOut }
}
