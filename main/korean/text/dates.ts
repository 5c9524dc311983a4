import { pattern, rewrite } from './patterns.ts'

const YEAR = String.raw`(?<![\d.])([12]\d{3})`
const MONTH = '(0?[1-9]|1[0-2])'
const DAY = String.raw`(0?[1-9]|[12]\d|3[01])(?!\d)`
const WEEKDAY = String.raw` ?\([월화수목금토일]\)`

/** A full stop closes a date, as in 2024. 3. 1., unless the text ends there. */
const FULL_DATE = pattern(
  YEAR,
  '([./-]) ?',
  MONTH,
  String.raw`\2 ?`,
  DAY,
  String.raw`(?:일|\.(?=.)(?!\d)|T(?=\d))?`,
)
const SHORT_YEAR_DATE = pattern(
  String.raw`(?<![\d.])'?(\d\d)([./])(0[1-9]|1[0-2])\2(?=\d\d)`,
  DAY,
  String.raw`(?![./]\d)`,
)
/** 2024.3 could be a decimal. 2024.03 and 2024. 3. cannot. */
const YEAR_AND_MONTH = pattern(
  String.raw`(?<![\d.])((?:19|20)\d\d)(?:[./-](0[1-9])(?![\d.%A-Za-z-])|\. ([1-9]|1[0-2])\.(?!\d))`,
)
/** 3/1 is a fraction unless something says that it is a day. */
const MONTH_AND_DAY = pattern(
  String.raw`(?<![\d./])`,
  MONTH,
  String.raw`(?:/|\.(?=\d\d?\.?${WEEKDAY}))`,
  DAY,
  String.raw`(?![/.]\d)\.?`,
)
const DAY_FOLLOWS = new RegExp(
  String.raw`^(?:${WEEKDAY}|부터|까지| ?~ ?\d\d?/\d| [월화수목금토일]요일| 오[전후])`,
)
const DAY_OF_WEEK = /(?<=\d일) ?\(([월화수목금토일])\)/g

export function expandDates(text: string): string {
  let expanded = text
  for (const date of [FULL_DATE, SHORT_YEAR_DATE]) {
    expanded = rewrite(expanded, date, ([year, , month, day], { after }) => {
      return `${year}년 ${month}월 ${day}일${/^\d/.test(after) ? ' ' : ''}`
    })
  }
  expanded = expanded.replace(YEAR_AND_MONTH, '$1년 $2$3월')
  expanded = rewrite(expanded, MONTH_AND_DAY, ([month, day], { before, after }) => {
    const isDate =
      month!.startsWith('0') || DAY_FOLLOWS.test(after) || /\d\/\d\d?(?:\(.\))? ?~ ?$/.test(before)
    return isDate ? `${month}월 ${day}일` : undefined
  })
  return expanded.replace(DAY_OF_WEEK, ' $1요일')
}
