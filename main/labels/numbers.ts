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
