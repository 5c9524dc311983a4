import { isEnding, isGrammatical, isParticle, isVerbStem } from './analyser.ts'
import { isAmong, isPalatal } from './hangul.ts'
import type { WrittenSyllable, WrittenWord } from './written-word.ts'

/** What the sound rules need to know of the place where two syllables meet. */
export interface Join {
  left: WrittenSyllable
  right: WrittenSyllable
  /** The left word up to the join, and the right word from it. */
  before: string
  after: string
  /** What begins on the right: another word, a root (실질 형태소), or anything else. */
  opens: 'word' | 'root' | 'bound'
  /** A verb stem meets its ending. */
  inflects: boolean
  /** Articles 26 to 28. */
  tenses: boolean
  /** Article 29. */
  insertsN: boolean
  /** The proviso of article 20: ㄴ and ㄹ give ㄴㄴ. */
  keepsN: boolean
}

const BOUND_SYLLABLES = '이인일임입은을음에엔엘의으아어었았여였요야애오우옵'
const OWN_SOUND_CODAS = 'ㄱㄴㄹㅁㅂㅇ'

export function joinInside(word: WrittenWord, index: number): Join {
  const [left, right] = [word.syllables[index - 1]!, word.syllables[index]!]
  const divides = left.tail !== right.head
  const opensRoot = divides
    ? !isGrammatical(right.head)
    : left.coda !== '' && !isAmong(left.coda, OWN_SOUND_CODAS) && !BOUND_SYLLABLES.includes(right.text)
  return {
    left,
    right,
    before: word.spelling.slice(0, index),
    after: word.spelling.slice(index),
    opens: opensRoot ? 'root' : 'bound',
    inflects: divides && isVerbStem(left.tail) && isEnding(right.head),
    tenses: left.coda === 'ㄹ' && isEnding(left.tail) && !isParticle(right.head),
    insertsN: opensRoot && isPalatal(right.vowel) && right.text !== '있' && right.head.tag !== 'NR',
    keepsN: divides,
  }
}

/** The ways in which two words may be run together, the standard one first. */
export function joinsBetween(first: WrittenWord, second: WrittenWord): Join[] {
  const [left, right] = [first.syllables.at(-1)!, second.syllables[0]!]
  const join: Join = {
    left,
    right,
    before: first.spelling,
    after: second.spelling,
    opens: 'word',
    inflects: false,
    tenses: left.coda === 'ㄹ' && left.tail.tag === 'ETM',
    insertsN: isPalatal(right.vowel) && right.vowel !== 'ㅣ' && !isParticle(left.tail),
    keepsN: true,
  }
  return [join, { ...join, tenses: false, insertsN: false }]
}
