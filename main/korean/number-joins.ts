// The analyser often takes a spelt-out number for something else: 칠 for a verb, 만 for a particle. Its form and its
// neighbours are surer.
import { isAmong } from './hangul.ts'
import { counterAt, startsWithParticle } from './text/counters.ts'
import { NATIVE_COUNTERS } from './text/tables/counters.ts'
import { maybeSino } from './word-formation.ts'
import type { WrittenWord } from './written-word.ts'

const SINO_NUMERAL = /^제?[영공일이삼사오육칠팔구십백천만억조]+$/
const NATIVE_NUMERAL_IN_L = /(^열|^스물|여덟)$/
const NATIVE_TENS_IN_L = /^백?(열|스물)$/
const NATIVE_UNITS = /^([두둘세셋]|다섯)/
const DIGITS = /^[영공일이삼사오육칠팔구]+/
const POINT = '점'
/** These take either kind of number. */
const EITHER_COUNTERS = '번대'

export const isSinoNumeral = (text = ''): boolean => SINO_NUMERAL.test(text)

/** The digits after a decimal point, with any particle. 이상 and 오해 only begin like them. */
function isFraction(text = ''): boolean {
  const rest = text.replace(DIGITS, '')
  return rest !== text && (rest === '' || startsWithParticle(rest))
}

/** Whether the word is the 점 of 삼 점 오. */
export const isDecimalPoint = ({ previous, spelling, next, endsPhrase }: WrittenWord): boolean =>
  spelling === POINT && !endsPhrase && isSinoNumeral(previous) && isFraction(next)

function isCounter({ spelling, syllables }: WrittenWord): boolean {
  const { tag, text } = syllables[0]!.head
  // The analyser takes some counters of one syllable for particles.
  const looksLikeOne = /^(NNB|NR)$/.test(tag) || (text.length === 1 && /^(NNG|J|XSN)/.test(tag))
  return looksLikeOne || !!counterAt(` ${spelling}`)
}

/** The 일 of 삼 일 전 counts days. */
const isDay = ({ previous, spelling }: WrittenWord): boolean =>
  spelling === '일' && previous !== '일' && isSinoNumeral(previous) && !/[만억]$/.test(previous!)

/** Whether a counter is tense after its number: 열 개 [열 깨], 칠 도 [칠 또], but 칠 분. Undefined for other words. */
export function tensesAfterNumber(first: WrittenWord, second: WrittenWord): boolean | undefined {
  if (isDecimalPoint(second)) return true
  if (NATIVE_NUMERAL_IN_L.test(first.spelling)) return isCounter(second) || undefined
  if (!isSinoNumeral(first.spelling) || isDay(first) || !isCounter(second)) return undefined
  const counter = counterAt(` ${second.spelling}`)?.name
  const isNative = !!counter && NATIVE_COUNTERS.includes(counter) && !isAmong(counter, EITHER_COUNTERS)
  // As numbers they would be 일곱 and 여덟 here, so these are verbs: 칠 곳, 팔 사람.
  if (isNative && isAmong(first.spelling, '칠팔')) return true
  const { onset, text } = second.syllables[0]!
  if (first.syllables.at(-1)!.coda === 'ㄹ' && isAmong(onset, 'ㄷㅅㅈ') && maybeSino(text)) return true
  return counter ? false : undefined
}

/** Inside a word: 칠십 [칠씹], 열다섯 [열따섣], 삼점오 [삼쩌모]. */
export function tensesInNumber(before: string, after: string): boolean {
  if (NATIVE_TENS_IN_L.test(before)) return NATIVE_UNITS.test(after)
  if (!isSinoNumeral(before)) return false
  if (after.startsWith(POINT)) return isFraction(after.slice(1)) && !startsWithParticle(after.slice(1))
  return after.startsWith('십') && /[일칠팔]$/.test(before)
}

/** Article 29 for 육, which was 륙, in a number or a row of digits: 십육 [심뉵], 공일육 [공일륙]. */
export const insertsNInNumber = (before: string, after: string): boolean =>
  after.startsWith('육') && isSinoNumeral(before.replace(POINT, ''))
