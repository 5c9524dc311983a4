// Whether the Korean rules serve a project, and in which symbols.
import { hasHangul, type LexiconEntry } from '../../common/lexicon.ts'
import { DRAFTED, isPause, listedClass, phoneSetFor, type PhoneSet } from '../../common/phone-set.ts'
import { KNOWN_SETS, phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import type { Queries } from '../files/database.ts'
import type { KoreanSymbols } from '../korean/symbols.ts'
import { selectEntries } from './store.ts'

/** This many of a dictionary's Korean words show which symbols it is in. */
const SAMPLED_ENTRIES = 1000

export interface Language {
  /** Most of the corpus's texts have Hangul, so that its digits and Latin letters are read as Korean. */
  isKorean: boolean
  /** The symbols that the rules write. */
  koreanSet: PhoneSet & { name: KoreanSymbols }
  /** False where the dictionary says Korean in other symbols, which must not be mixed with the rules'. */
  usesRules: boolean
}

export const fitsSet = (phoneSet: PhoneSet, phones: string): boolean =>
  phones.split(' ').every((phone) => isPause(phone) || listedClass(phoneSet, phone))

export const koreanDictionarySample = (lexicon: Queries): LexiconEntry[] =>
  selectEntries(lexicon, `WHERE key >= '가' AND key < '\ud7a4' AND kind = 'phones' LIMIT ${SAMPLED_ENTRIES}`)

const knownSet = (name?: string) => KNOWN_SETS.find((known) => known.name === name)

function setOfDictionary(phoneStrings: string[]): PhoneSet | undefined {
  const counts = new Map<string, number>()
  for (const phone of phoneStrings.flatMap((phones) => phones.split(' ')))
    counts.set(phone, (counts.get(phone) ?? 0) + 1)
  const phoneSet = phoneSetFor(counts, KNOWN_SETS)
  return phoneSet.name === DRAFTED ? undefined : phoneSet
}

/** `symbols` names a Korean set to use in place of the project's. */
export const languageOf = (project: Project, symbols?: KoreanSymbols): Language =>
  languageIn(project, phoneSetOf(project), symbols)

/** `source` is a project or a voice, and `own` its phone set. */
export function languageIn(source: Queries, own: PhoneSet, symbols?: KoreanSymbols): Language {
  const ownKorean = !own.takesAnyLabel && knownSet(own.name) ? own : undefined
  const phoneStrings = koreanDictionarySample(source).flatMap((entry) => entry.pronunciations)
  // Before there are labels, a dictionary in one of the Korean sets says which is wanted.
  const koreanSet = knownSet(symbols) ?? ownKorean ?? setOfDictionary(phoneStrings) ?? KNOWN_SETS[0]!
  const texts = source.all<{ text: string }>(`SELECT text FROM utterances WHERE text != ''`)
  const koreanTexts = texts.filter(({ text }) => hasHangul(text.normalize('NFC')))
  return {
    isKorean: texts.length > 0 ? 2 * koreanTexts.length >= texts.length : ownKorean !== undefined,
    koreanSet: koreanSet as Language['koreanSet'],
    usesRules: 2 * phoneStrings.filter((phones) => fitsSet(koreanSet, phones)).length >= phoneStrings.length,
  }
}
