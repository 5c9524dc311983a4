import { counterAt } from './counters.ts'
import { NUMBER, pattern, rewrite, SCALE } from './patterns.ts'

const BARE_START = pattern(String.raw`(?<!\d[,.-])(${NUMBER}) ?([~-]) ?(?=(?:영하 )?(${NUMBER})(${SCALE})?)`)
const SECOND_NUMBER = new RegExp(`^(?:영하 )?${NUMBER}${SCALE}?`)
/** 10시~12시, 3월 1일 월요일 ~ 3월 5일. */
const COUNTED_START = /(?<=\d[가-힣]{1,7}(?: .요일)?)(?: ?~ {0,2}|-)(?=(?:오[전후] |영[상하] )?-?\d)/g
const WEEKDAYS = /(?<![가-힣])([월화수목금토일])(?:요일)? ?~ ?([월화수목금토일])(?:요일)?(?=까지|[^가-힣]|$)/g

/** The first number of a range is given the second's counter: 3~4명 is 3명에서 4명. */
export function expandRanges(text: string): string {
  const expanded = rewrite(text, BARE_START, ([from, dash, to, scale], { after }) => {
    const rest = after.replace(SECOND_NUMBER, '')
    const counter = counterAt(rest)?.name
    const rises = valueOf(from!) < valueOf(to!)
    const areYears = /^\d{4}$/.test(from!) && /^\d{4}$/.test(to!)
    const isCounted = Boolean(scale) || (counter !== undefined && !/^(?:번지?|호)$/.test(counter))
    if (dash === '-' && !(rises && (isCounted || areYears))) return undefined
    // 3~4만 starts at 3만, but 5000~1만 at 5000.
    return `${from}${rises ? scale : ''}${counter ?? ''}에서 `
  })
  return expanded.replace(COUNTED_START, '에서 ').replace(WEEKDAYS, '$1요일에서 $2요일')
}

const valueOf = (number: string) => Number(number.replaceAll(',', ''))
