import { UserError } from '../../common/errors.ts'
import { excerpt, lineError } from './lines.ts'

const NUMBER = /^[-+]?(\d+([.,]\d*)?|\.\d+)(e[-+]?\d+)?$/i

/** A finite number with a decimal point or comma. Stricter than `Number`, which takes '' and '0x10'. */
export function parseNumber(word: string): number | undefined {
  if (!NUMBER.test(word)) return undefined
  // Adding zero turns -0 into 0.
  const value = Number(word.replace(',', '.')) + 0
  return Number.isFinite(value) ? value : undefined
}

export function isNumber(word: string): boolean {
  return parseNumber(word) !== undefined
}

export function parseTime(word: string, lineNumber: number): number {
  const time = parseNumber(word)
  if (time === undefined) throw lineError(lineNumber, `${excerpt(word)} is not a time. Correct the number.`)
  return time
}

export function checkTimeOrder(start: number, end: number, lineNumber: number): void {
  if (end < start) {
    throw lineError(lineNumber, `the label ends at ${end}, before its start at ${start}. Correct the times.`)
  }
}

/** Drops the noise that adding decimals leaves, so that one label ends exactly where the next starts. */
export function toNanosecond(seconds: number): number {
  return Number(seconds.toFixed(9))
}

/** "1,250" alone does not say which it is. */
export function refuseAmbiguousCommas(times: string[]): void {
  const marked = times.filter((time) => /[.,]|e-/i.test(time))
  if (marked.length > 0 && marked.every((time) => /^[1-9]\d{0,2},\d{3}$/.test(time))) {
    throw new UserError(
      `The comma in ${excerpt(marked[0]!)} may mark decimals or thousands. Use a decimal point, or no mark.`,
    )
  }
}
