import { counterAt } from './counters.ts'
import { digitNames, sinoCardinal } from './numerals.ts'
import { anyOf, pattern, rewrite, words } from './patterns.ts'

const EVENTS = words(`
  절 운동 만세 독립 전쟁 사변 동란 혁명 의거 항쟁 민주 광복 해방 사건 사태 선언 성명 공동 쿠데타 군사 테러 참사 대책 조치
  총선 대선 선거 지방선거 재보`)
const DAY_OF_EVENT = /(?<![\d.·])(1[0-2]|[1-9])(·|\. ?)([12]\d|3[01]|[1-9])(?![.·]?\d)/g
const EVENT_FOLLOWS = new RegExp(`^ ?${anyOf(EVENTS)}`)
const QUARTER = /(?<![\d/])([1-4])\/4 ?분기/g
const FRACTION = /(?<![\d./])(?:(\d{1,3}) (?=\d\/\d(?!\d)))?(\d{1,9})\/(\d{1,9})(?![./]?\d)/g
const RATIO = /(?<=\d) ?: ?(?=\d)/g
const HYPHENATED_SCORE = pattern(
  String.raw`(?<=(?<![\d-])\d{1,3})-(?=\d{1,3}(?:으?로|의? ?(?:[완대신역압]?전?[승패]|무승부)))`,
)
/** 1.2.3, and the four parts of an IP address. */
const DOTTED = /(?<![\d.])\d{1,4}(?:\.\d{1,4}){2,7}(?!\d)/g

/** Numbers joined by a sign that is not a range's: days of events, fractions, scores and lot numbers. */
export function expandPairs(text: string): string {
  let expanded = rewrite(text, DAY_OF_EVENT, ([month, dot, day], { after }) => {
    const isEvent = EVENT_FOLLOWS.test(after) || (dot === '·' && !counterAt(after))
    return isEvent ? ` ${sinoCardinal(month!)}${readDay(month!, day!)}` : undefined
  })
  expanded = rewrite(expanded, QUARTER, ([quarter]) => ` ${digitNames(quarter!)}사분기`)
  expanded = rewrite(expanded, FRACTION, ([whole, above, below], { after }) => {
    const mixed = whole && `${whole}${/[2459]$/.test(whole) ? '와' : '과'} `
    return `${mixed} ${sinoCardinal(below!)}분의 ${sinoCardinal(above!)}${counterAt(after) ? ' ' : ''}`
  })
  return expanded
    .replace(DOTTED, (dotted) => dotted.replaceAll('.', ' 점 '))
    .replace(RATIO, '대 ')
    .replace(HYPHENATED_SCORE, '대 ')
    .replace(/(?<=\d)-(?=\d)/g, ' 다시 ')
}

/** 6·25 is 육이오, digit by digit. A round day, and one in a month of two digits that repeats it, is a number. */
const readDay = (month: string, day: string) =>
  day.endsWith('0') || day === month ? sinoCardinal(day) : digitNames(day)
