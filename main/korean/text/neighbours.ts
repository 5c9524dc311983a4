import { counterAt } from './counters.ts'
import { nativeNumeral } from './native-or-sino.ts'
import { digitNames } from './numerals.ts'
import { rewrite, SCALE, words } from './patterns.ts'

const TWO_DIGITS = /(?<![\d.,·~-]|\d[만천백])([1-8])(?: ?~ ?|[·,-]|, )([2-9])(?![.,·~-]?\d)/g
const SCALE_FOLLOWS = new RegExp(`^${SCALE}`)
/** "One or two" to "eight or nine". */
const NATIVE_PAIRS = words('한두 두세 서너 네다섯 대여섯 예닐곱 일고여덟 여덟아홉')

/** Two digits in succession are said as one word: 2~3개 is 두세 개, and 2~3일 is 이삼 일. */
export function readNeighbours(text: string): string {
  return rewrite(text, TWO_DIGITS, ([first, second], { before, after }) => {
    const counter = counterAt(after)
    if (Number(second) !== Number(first) + 1 || !counter || SCALE_FOLLOWS.test(after)) return undefined
    if (/^(?:번지|호)$/.test(counter.name)) return undefined
    const isOrdinal = /(?<![가-힣])제$/.test(before)
    const isNative = !isOrdinal && nativeNumeral(Number(second), counter, before) !== undefined
    const said = isNative ? NATIVE_PAIRS[Number(first) - 1] : digitNames(first! + second!)
    return `${isOrdinal ? '' : ' '}${said}${counter.name === '월' ? '' : ' '}`
  })
}
