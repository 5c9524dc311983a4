import { counterAt, startsWithParticle } from './counters.ts'
import { englishSounds } from './english-sounds.ts'
import { loanSpelling } from './loan-spelling.ts'
import { rewrite } from './patterns.ts'
import { ENGLISH_WORDS } from './tables/english-words.ts'
import { ENGLISH_NUMBERS, GREEK_LETTERS, LATIN_LETTERS } from './tables/letters.ts'

const DOTTED_INITIALS = /(?<![A-Za-z])(?:[A-Z]\.){1,8}[A-Z](?![A-Za-z])(?:\.(?=.))?/g
const TITLE_STOP = /(?<=\b(?:Mr|Mrs|Dr|vs|VS))\./g
/** A lone digit beside a letter is said in English. */
const NAME =
  /((?<![\d.,])\d(?=[A-Z](?![A-Za-z])))?([A-Za-z]+(?:(?:&|\d(?=[A-Z](?![A-Za-z])))[A-Z]+)?)(?:-?(\d)(?![.,]?\d))?/g
/** iPhone is i and Phone, and HTMLParser is HTML and Parser. */
const PARTS = /[A-Z]{2,}s(?![a-z])|[A-Z]?[a-z]+|[A-Z]+(?![a-z])|[&\d]/g
/** Capitals that are said as a word, as NATO and FIFA are. Others, such as OECD and UCLA, are spelt. */
const SAYABLE =
  /^(?:[BCFGP][LR]|[DT]R|S[CHKLMNPTW]|[CTW]H|[^AEIOU])?(?:[AEIOU]{1,2}[^AEIOU]{1,2}){1,6}[AEIOUY]?$/
const UNSAYABLE = /^[AEIOU][^AEIOU]{2}[AEIOU]?$|^[AEIOU]{2}[^AEIOU]{2}$|[^AEIOULNRS][^AEIOUHKSTY]$/
/** No short English word ends as abc does. */
const ODD_ENDING =
  /^.{1,2}(?!(.)\1|n[cdgkt]|m[bp]|s[ckp]|[cfpsx]t|ck|gn)[bcdfgjkmnpqstvxz][bcdfgjkmnpqrtvwxz]$/
const MIN_SAYABLE_CAPITALS = 4
const MAX_WORD_LETTERS = 30

export const readLetters = (letters: string): string =>
  [...letters.toLowerCase()].map((letter) => LATIN_LETTERS.get(letter)).join('')

/** A word in any case. One without a vowel is spelt. */
export function readWord(word: string): string {
  const lower = word.toLowerCase()
  const isSpelt =
    lower.length === 1 ||
    lower.length > MAX_WORD_LETTERS ||
    !/[aeiou]|.y/.test(lower) ||
    ODD_ENDING.test(lower)
  return ENGLISH_WORDS.get(lower) ?? (isSpelt ? readLetters(lower) : loanSpelling(englishSounds(lower)))
}

export function readLatin(text: string): string {
  const undotted = text
    .replace(DOTTED_INITIALS, (initials) => initials.replaceAll('.', ''))
    .replace(TITLE_STOP, ' ')
  return rewrite(undotted, NAME, ([first, letters, last], { after }) => {
    const name = (ENGLISH_NUMBERS.get(first!) ?? '') + letters!.match(PARTS)!.map(readPart).join('')
    const isCounted = last && ((!after.startsWith(' ') && counterAt(after)) || /^[십백천만억]/.test(after))
    if (isCounted) return ` ${name} ${last}`
    return ` ${name}${ENGLISH_NUMBERS.get(last!) ?? ''}${joinsNext(after) ? '' : ' '}`
  }).replace(/(?<![\p{Script=Greek}])\p{Script=Greek}(?!\p{Script=Greek})/gu, (letter) => {
    return ` ${GREEK_LETTERS.get(letter.toLowerCase()) ?? letter}`
  })
}

/** A particle joins the name, and so does one syllable, as in A형 and B급을. */
const joinsNext = (after: string) =>
  startsWithParticle(after) ||
  /^[가-힣](?![가-힣])/.test(after) ||
  (/^[가-힣]/.test(after) && startsWithParticle(after.slice(1)))

function readPart(part: string): string {
  if (/[&\d]/.test(part)) return ENGLISH_NUMBERS.get(part) ?? '앤'
  if (/^[A-Z]{2,}s$/.test(part)) return `${readLetters(part.slice(0, -1))}스`
  if (/[a-z]/.test(part)) return readWord(part)
  // WE and IS are acronyms more often than words.
  if (part.length < MIN_SAYABLE_CAPITALS)
    return /^(?:THE|YOU|KIA|VS)$/.test(part) ? readWord(part) : readLetters(part)
  const isWord = ENGLISH_WORDS.has(part.toLowerCase()) || (SAYABLE.test(part) && !UNSAYABLE.test(part))
  return isWord ? readWord(part) : readLetters(part)
}
