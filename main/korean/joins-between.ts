import { isEnding, isNominal, isParticle } from './analyser.ts'
import type { Join } from './join.ts'
import { isDecimalPoint, isSinoNumeral, tensesAfterNumber } from './number-joins.ts'
import { isNRoot, isTenseHead } from './word-formation.ts'
import type { WrittenWord } from './written-word.ts'

/** These nouns follow only a verb, so they show one that the analyser missed. */
const AFTER_VERB = /^(수[가는도]?|수밖에|것.*|거[야다예라든].*|겁니.*|듯.*)$/

/** Article 27: 할 수 [할 쑤]. */
function tensesAfterL(first: WrittenWord, second: WrittenWord): boolean {
  const [left, right] = [first.syllables.at(-1)!, second.syllables[0]!]
  if (left.coda !== 'ㄹ') return false
  return (
    left.tail.tag === 'ETM' ||
    (AFTER_VERB.test(second.spelling) && !isParticle(left.tail) && right.head.tag === 'NNB')
  )
}

/** Article 28 may reach across a space (가방 속, 다음 주), and the 점 of a score is often tense. */
function mayTense(first: WrittenWord, second: WrittenWord): boolean {
  const head = second.syllables[0]!.head.text
  if (head === '점') return isSinoNumeral(first.spelling)
  return isNominal(first.syllables.at(-1)!.tail) && (isTenseHead(head) || head === '주')
}

/** Whether the word can take ㄴ. 일 can if it is work, and not if it is a number or a day. */
function canTakeN(first: WrittenWord, second: WrittenWord): boolean {
  const { text, vowel, head } = second.syllables[0]!
  if (vowel !== 'ㅣ') return true
  if (text !== '일')
    return isNRoot(head.text) || (text === '입' && /^입(다|고|는|어|었|은|을|지)/.test(second.spelling))
  if (head.text !== '일' || isSinoNumeral(first.spelling) || isDecimalPoint(first)) return false
  const countsNothing = second.endsPhrase || !second.next || second.morphemes.some(isParticle)
  return head.tag === 'NNG' || (countsNothing && /^(ETM|MM)$/.test(first.syllables.at(-1)!.tail.tag))
}

/** The note to article 29 holds for words that are said as one, which a particle or a clause's end seldom is. */
function isCloseKnit(first: WrittenWord): boolean {
  if (isSinoNumeral(first.spelling)) return true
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
    tenses: tensesAfterNumber(first, second) ?? tensesAfterL(first, second),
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
