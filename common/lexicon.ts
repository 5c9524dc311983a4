// The entries of a project's lexicon, and how their spellings are matched.
import { isPause } from './phone-set.ts'

export interface LexiconEntry {
  spelling: string
  /** An exception to the Korean rules, or a word of the user's dictionary. */
  kind: 'hangul' | 'phones'
  /** The usual one first. Phones are separated by single spaces. */
  pronunciations: string[]
}

export const MAX_SPELLING_CHARS = 100
const MAX_PRONUNCIATION_CHARS = 1000

/** A plus before a vowel, as festvox-ru writes stress; an accent on a Cyrillic letter; IPA's marks. */
const STRESS_MARK = /\+(?=[аеёиоуыэюяіїєaeiou])|(?<=\p{Script=Cyrillic})[\u0300\u0301]|[ˈˌ]/giu

export const hasHangul = (text: string): boolean => /[가-힣]/.test(text)
export const isHangulWord = (text: string): boolean => /^[가-힣]+$/.test(text)

export const withoutStress = (spelling: string): string => spelling.replace(STRESS_MARK, '')

/** Full-width letters and typographers' apostrophes, hyphens and middle dots stand for the typed ones, and soft hyphens for nothing. */
export const withoutCase = (spelling: string): string =>
  spelling
    .normalize('NFC')
    .replace(/[！-～]/g, (wide) => wide.normalize('NFKC'))
    .replace(/[’‘ʼ]/g, "'")
    .replace(/[\u2010\u2011]/g, '-')
    .replace(/[ㆍ・‧∙]/g, '·')
    .replace(/[\u00ad\u200b]/g, '')
    .toLowerCase()

/** What is left of a spelling when case and stress marks are set aside. */
export const keyOf = (spelling: string): string => withoutStress(withoutCase(spelling))

const tidy = (text: string) => text.normalize('NFC').replace(/\s+/g, ' ').trim()

/** Korean dictionaries bracket a pronunciation, mark long vowels, and put a slash between variants. */
const hangulVariantsOf = (said: string) =>
  said.split(/[/,]/).map((variant) => tidy(variant.replace(/[[\]ː:∶]/g, '')))

function faultOf({ spelling, kind, pronunciations }: LexiconEntry): string | undefined {
  if (!keyOf(spelling)) return 'The spelling is missing. Add it.'
  if (
    spelling.length > MAX_SPELLING_CHARS ||
    pronunciations.some(({ length }) => length > MAX_PRONUNCIATION_CHARS)
  )
    return 'It is too long for one word. Give each word an entry of its own.'
  if (pronunciations.length === 0) return 'The pronunciation is missing. Give it in Hangul, or as phones.'
  if (kind === 'hangul' && pronunciations.some((said) => /[^가-힣 ]/.test(said)))
    return 'The pronunciation mixes Hangul with other signs. Write it all in Hangul syllables, or all in phones.'
  if (kind === 'phones' && spelling.includes(' '))
    return 'The spelling has a space. Give each word an entry of its own.'
  if (pronunciations.some((said) => said.split(' ').every(isPause)))
    return 'A pause is not a pronunciation. The aligner finds pauses by itself.'
  return undefined
}

/** The entry that a spelling and its pronunciations make, as typed or read from a file, or why they make none. */
export function draftEntry(typedSpelling: string, typed: string[]): LexiconEntry | string {
  const spelling = tidy(typedSpelling)
  const said = typed.map(tidy)
  const kind = said.some(hasHangul) ? 'hangul' : 'phones'
  const variants = kind === 'phones' ? said : said.flatMap(hangulVariantsOf)
  // One Hangul word is said as one, even if its syllables were written apart.
  const isOneWord = kind === 'hangul' && isHangulWord(spelling)
  const pronunciations = variants.map((variant) => (isOneWord ? variant.replaceAll(' ', '') : variant))
  const entry = { spelling, kind, pronunciations: [...new Set(pronunciations)].filter(Boolean) } as const
  return faultOf(entry) ?? entry
}
