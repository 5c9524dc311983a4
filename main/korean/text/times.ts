import { pattern, rewrite } from './patterns.ts'

const HALF_DAY = String.raw`([AaPp])\.?[Mm](?![A-Za-z])`
const CLOCK = pattern(
  String.raw`(?:(?<![A-Za-z])${HALF_DAY}\.? ?)?`,
  String.raw`(?<![\d:])([01]?\d|2[0-4]):([0-5]\d)(?::([0-5]\d))?(?!:?\d)(?:분|Z\b)?`,
  `(?: ?${HALF_DAY})?`,
)
const HOUR = pattern(String.raw`(?<![\d.:])(1[0-2]|[1-9]) ?([ap])\.?m(?![A-Za-z])`)
/** 21:19 is a score where someone wins or loses by it, and 16:10 a ratio where it is called one. */
const SCORE_FOLLOWS =
  /^(?:으?로 ?(?:이[기겼긴겨]|졌|지고|[승패완대역]|비[기겼]|앞|뒤[지졌]|꺾|눌|누르)|의? ?(?:비율|화면))/

export function expandTimes(text: string): string {
  const expanded = rewrite(text, CLOCK, ([first, hour, minute, second, last], { after }) => {
    if (SCORE_FOLLOWS.test(after)) return undefined
    const parts = [
      halfDay(first! || last!),
      `${hour}시`,
      Number(minute) && `${minute}분`,
      Number(second) && `${second}초`,
    ]
    return parts.filter(Boolean).join(' ')
  })
  return rewrite(expanded, HOUR, ([hour, half]) => `${halfDay(half!)} ${hour}시`)
}

const halfDay = (letter: string) => letter && (/a/i.test(letter) ? '오전' : '오후')
