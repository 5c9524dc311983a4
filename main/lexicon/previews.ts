// What the studio shows while an entry or a sentence is typed.
import type { EntryPreview, LexiconOutputs, SaidWord, TriedText } from '../../common/api/lexicon.ts'
import { draftEntry, hasHangul, isHangulWord, type LexiconEntry } from '../../common/lexicon.ts'
import { isKnownLabel } from '../../common/phone-set.ts'
import type { Syllable } from '../../common/pronunciation.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { isParticle } from '../korean/analyser.ts'
import type { Exceptions } from '../korean/exceptions.ts'
import { loadFrontEnd, type FrontEnd, type KoreanSymbols, type SpokenWord } from '../korean/front-end.ts'
import { prepareKorean } from './exceptions.ts'
import { fitsSet, languageOf } from './language.ts'
import { wholeWord } from './look-up.ts'
import { asSpoken } from './pronouncer.ts'
import { textReader } from './read-text.ts'
import { entriesFor } from './store.ts'

const syllablesOf = (words: SpokenWord[]) => words.flatMap(({ syllables }) => syllables)
const bare = (token: string) => wholeWord(token, () => [])?.spelling ?? token

/** Each pronunciation of an entry, as it is said on its own. */
export function sayEntry(frontEnd: FrontEnd, entry: LexiconEntry, symbols: KoreanSymbols): Syllable[][] {
  return entry.pronunciations.map((said) => {
    if (entry.kind === 'phones') return [{ label: '', phones: said.split(' ') }]
    const exceptions = new Map(said.split(' ').map((word) => [word, [word]]))
    return syllablesOf(frontEnd.pronounce(said, { symbols, exceptions }))
  })
}

export async function previewEntry(
  project: Project,
  spelling: string,
  typed: string[],
): Promise<EntryPreview> {
  const frontEnd = await loadFrontEnd()
  const { isKorean, koreanSet, usesRules } = languageOf(project)
  const isRuled = usesRules && (isKorean || hasHangul(spelling.normalize('NFC')))
  const byRules = isRuled ? syllablesOf(frontEnd.pronounce(spelling, { symbols: koreanSet.name })) : []
  const entry = draftEntry(spelling, typed)
  if (typeof entry === 'string') return { byRules, byEntry: [], strangers: [] }

  const phoneSet = phoneSetOf(project)
  const phones = entry.kind === 'phones' ? entry.pronunciations.flatMap((said) => said.split(' ')) : []
  const isKnown = (phone: string) => (isRuled ? fitsSet(koreanSet, phone) : isKnownLabel(phoneSet, phone))
  return {
    byRules,
    byEntry: sayEntry(frontEnd, entry, koreanSet.name),
    strangers: [...new Set(phones)].filter((phone) => !isKnown(phone)),
  }
}

/** An exception serves its word with any particle, so it is better listed without one. */
function withoutParticles({ spelling, morphemes }: SpokenWord): string {
  const particles = morphemes.slice(morphemes.findLastIndex((morpheme) => !isParticle(morpheme)) + 1)
  const tail = particles.map(({ text }) => text).join('')
  return (spelling.endsWith(tail) && spelling.slice(0, spelling.length - tail.length)) || spelling
}

async function stemOf(word: string): Promise<string> {
  const [, letters = '', hangul = ''] = /^(.*?)([가-힣]*)$/s.exec(word)!
  if (!hangul) return word
  if (/[a-z]$/i.test(letters)) return letters
  const spoken = (await loadFrontEnd()).pronounce(word).at(-1)!
  return word.slice(0, word.length - (spoken.spelling.length - withoutParticles(spoken).length))
}

/** The entry that says a word of a text, or else the spelling under which it would best be listed. */
export async function findEntry(project: Project, written: string): Promise<LexiconOutputs['lexicon/find']> {
  const word = written.normalize('NFC').trim()
  const stem = languageOf(project).usesRules ? await stemOf(bare(word)) : bare(word)
  const [entry = null] = [word, bare(word), stem].flatMap((form) => [
    ...entriesFor(project, form, 'phones'),
    ...entriesFor(project, form, 'hangul'),
  ])
  return { spelling: entry?.spelling ?? stem, entry }
}

/** What was respelt from letters or digits is listed as its own pronunciation, and may be hard to analyse. */
const isException = (word: SpokenWord, exceptions: Exceptions) =>
  [...exceptions].some(([spelling, [usual]]) =>
    spelling === usual
      ? word.spelling.startsWith(spelling)
      : [word.spelling, withoutParticles(word)].includes(spelling),
  )

export async function tryText(project: Project, given: string): Promise<TriedText> {
  const frontEnd = await loadFrontEnd()
  const language = languageOf(project)
  const text = given.normalize('NFC')
  const read = textReader(project, language, (stretch, exceptions) =>
    frontEnd.pronounce(stretch, { symbols: language.koreanSet.name, exceptions }).map((word) => ({
      ...word,
      isListed: isException(word, exceptions),
    })),
  )(text)
  const words = read.words.map((word): SaidWord => {
    const { spelling, syllables } = asSpoken(word)
    const source = 'isListed' in word && !word.isListed ? 'rules' : 'lexicon'
    return { spelling, syllables, source: syllables.length > 0 ? source : 'unknown' }
  })
  if (!read.isKorean) return { words, speltOut: [], unread: [], normalised: null }
  const isSpeltOut = (word: string) =>
    !isHangulWord(word) && /[a-z\d]/i.test(word) && !words.some(({ spelling }) => spelling === word)
  return {
    words,
    speltOut: [...new Set(text.split(/\s+/).map(bare))].filter(isSpeltOut),
    unread: [...new Set(read.unread)],
    normalised: prepareKorean(project, text).normalised,
  }
}
