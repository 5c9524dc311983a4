import { isEnding, isNominal, isParticle } from './analyser.ts'
import { isAmong } from './hangul.ts'
import type { Join } from './join.ts'
import { isNRoot, isTenseHead, maybeSino } from './word-formation.ts'
import type { WrittenWord } from './written-word.ts'

const SINO_NUMERAL = /^제?[영공일이삼사오육칠팔구십백천만억조]+$/
const NATIVE_NUMERAL_IN_L = /(^열|^스물|여덟)$/
/** These nouns follow only a verb, so they show one that the analyser missed. */
const AFTER_VERB = /^(수[가는도]?|수밖에|것.*|거[야다예라든].*|겁니.*|듯.*)$/

/** Article 27, and article 26 between a number and its counter: 할 수 [할 쑤], 칠 도 [칠 또]. */
function tenses(first: WrittenWord, second: WrittenWord): boolean {
  const [left, right] = [first.syllables.at(-1)!, second.syllables[0]!]
  // The analyser takes some counters of one syllable for particles.
  const { tag, text } = right.head
  const isCounter = /^(NNB|NR)$/.test(tag) || (text.length === 1 && /^(NNG|J|XSN)/.test(tag))
  if (NATIVE_NUMERAL_IN_L.test(first.spelling) && isCounter) return true
  if (left.coda !== 'ㄹ') return false
  if (
    left.tail.tag === 'ETM' ||
    (AFTER_VERB.test(second.spelling) && !isParticle(left.tail) && right.head.tag === 'NNB')
  )
    return true
  return (
    SINO_NUMERAL.test(first.spelling) && isCounter && isAmong(right.onset, 'ㄷㅅㅈ') && maybeSino(right.text)
  )
}

/** Article 28 may reach across a space (가방 속, 다음 주), and a decimal point is mostly tense. */
function mayTense(first: WrittenWord, second: WrittenWord): boolean {
  const head = second.syllables[0]!.head.text
  if (head === '점') return SINO_NUMERAL.test(first.spelling)
  return isNominal(first.syllables.at(-1)!.tail) && (isTenseHead(head) || head === '주')
}

/** Whether the word can take ㄴ. 일 can if it is work, and not if it is a number or a day. */
function canTakeN(first: WrittenWord, second: WrittenWord): boolean {
  const { text, vowel, head } = second.syllables[0]!
  if (vowel !== 'ㅣ') return true
  if (text !== '일')
    return isNRoot(head.text) || (text === '입' && /^입(다|고|는|어|었|은|을|지)/.test(second.spelling))
  if (head.text !== '일' || SINO_NUMERAL.test(first.spelling)) return false
  const countsNothing = second.endsPhrase || !second.next || second.morphemes.some(isParticle)
  return head.tag === 'NNG' || (countsNothing && /^(ETM|MM)$/.test(first.syllables.at(-1)!.tail.tag))
}

/** The note to article 29 holds for words that are said as one, which a particle or a clause's end seldom is. */
function isCloseKnit(first: WrittenWord): boolean {
  const { tail } = first.syllables.at(-1)!
  return !isParticle(tail) && tail.tag !== 'MAJ' && (!isEnding(tail) || tail.tag === 'ETM')
}

/** The ways in which two words may be run together: the standard one, then one that speakers also use. */
export function joinsBetween(first: WrittenWord, second: WrittenWord): Join[] {
  const mayInsertN = canTakeN(first, second)
  const standard: Join = {
    left: first.syllables.at(-1)!,
    right: second.syllables[0]!,
    before: first.spelling,
    after: second.spelling,
    opens: 'word',
    inflects: false,
    tenses: tenses(first, second),
    insertsN: mayInsertN && isCloseKnit(first),
    keepsN: true,
  }
  const other = {
    tenses: !standard.tenses && mayTense(first, second),
    insertsN: mayInsertN && !standard.insertsN,
    keepsN: false,
  }
  return [standard, { ...standard, ...other }]
}
