import { isGrammatical, isNominal, type Morpheme } from './analyser.ts'
import { neutralCoda } from './consonant-rules.ts'
import type { Exceptions } from './exceptions.ts'
import { isSyllable, lettersOf, syllableOf } from './hangul.ts'
import { LONGEST_PIECE, type WrittenSyllable, type WrittenWord } from './written-word.ts'

/** A word in which a listed pronunciation has taken the place of the stem. */
interface Respelling {
  word: WrittenWord
  /** How many of its syllables are the listed ones. */
  fixedCount: number
}

const CASE =
  '에게|에서|에|한테|께서|께|으?로[서써]?|부터|까지|처럼|보다|마다|밖에|조차|마저|이?랑|하고|와|과|이?나'
const TOPIC = '이|가|은|는|을|를|의|도|만[이은을의]?|요'
const COPULA =
  '이?(다|고|며|면|라|라고|라는|란|야|지|지만|네|죠)|인|인데|일|입니다|입니까|이에요|예요|(이었|였).+'
const PARTICLES = new RegExp(`^들?(${CASE}){0,2}(${TOPIC}|${COPULA})?$`)

/** What follows the first `length` syllables, if it is only particles, endings and suffixes. */
function tailAfter(word: WrittenWord, length: number): WrittenSyllable[] | undefined {
  const tail = word.syllables.slice(length)
  if (tail.every(({ head }) => isGrammatical(head))) return tail
  // Exceptions are often words that the analyser does not know, and cannot part from their particles.
  const { head } = tail[0]!
  const cutsKnownWord =
    head === word.syllables[length - 1]!.tail && (!isNominal(head) || word.nounCost(head.text) < Infinity)
  const particle: Morpheme = { text: word.spelling.slice(length), tag: 'JX' }
  if (cutsKnownWord || !PARTICLES.test(particle.text)) return undefined
  return tail.map((syllable) => ({ ...syllable, head: particle, tail: particle }))
}

function respell(stem: WrittenSyllable[], pronunciation: string): WrittenSyllable[] {
  return [...pronunciation].map((text, index) => {
    const isLast = index === pronunciation.length - 1
    const written = isLast ? stem.at(-1)! : (stem[index] ?? stem.at(-1)!)
    const letters = lettersOf(text)
    // 꽃잎 is listed as 꼰닙, but its ㅍ comes back in 꽃잎이.
    if (isLast && letters.coda === neutralCoda(written.coda, written.text)) letters.coda = written.coda
    return { ...written, ...letters, text: syllableOf(letters) }
  })
}

/** One for each pronunciation of the word's longest listed stem, or none. */
export function respellings(word: WrittenWord, exceptions: Exceptions): Respelling[] {
  for (let length = Math.min(word.spelling.length, LONGEST_PIECE); length > 0; length--) {
    const pronunciations = (exceptions.get(word.spelling.slice(0, length)) ?? [])
      .map((listed) => [...listed.normalize('NFC')].filter(isSyllable).join(''))
      .filter(Boolean)
    const tail = pronunciations.length > 0 && tailAfter(word, length)
    if (!tail) continue
    return pronunciations.map((listed) => {
      const syllables = [...respell(word.syllables.slice(0, length), listed), ...tail]
      const spelling = syllables.map(({ text }) => text).join('')
      return { word: { ...word, spelling, syllables }, fixedCount: listed.length }
    })
  }
  return []
}
