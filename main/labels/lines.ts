import { UserError } from '../../common/errors.ts'

const MAX_LINES = 5_000_000
const MAX_LINE_CHARS = 100_000
const EXCERPT_CHARS = 40

/** A line that is not blank, trimmed, with its number in the file from 1. */
export interface Line {
  number: number
  text: string
}

/** Lazy, so that the opening of a large file can be looked at without splitting all of it. */
export function* linesOf(text: string): Generator<Line> {
  for (let start = 0, number = 1; start < text.length; number++) {
    const newline = text.indexOf('\n', start)
    const end = newline < 0 ? text.length : newline
    if (number > MAX_LINES) {
      throw new UserError(`The file has over ${MAX_LINES.toLocaleString('en')} lines. Split it.`)
    }
    if (end - start > MAX_LINE_CHARS) {
      const limit = MAX_LINE_CHARS.toLocaleString('en')
      throw lineError(number, `it is over ${limit} characters long. Give each label or utterance a line.`)
    }
    const trimmed = text.slice(start, end).trim()
    if (trimmed) yield { number, text: trimmed }
    start = end + 1
  }
}

/** For a reader that splits the text in its own way. */
export function checkLineLimits(text: string): void {
  const lines = linesOf(text)
  while (!lines.next().done);
}

export function countNewlines(text: string, start: number, end: number): number {
  let count = 0
  for (let i = start; i < end; i++) if (text[i] === '\n') count++
  return count
}

export function atLine(lineNumber: number, causeAndRemedy: string): string {
  return `Line ${lineNumber}: ${causeAndRemedy}`
}

export function lineError(lineNumber: number, causeAndRemedy: string): UserError {
  return new UserError(atLine(lineNumber, causeAndRemedy))
}

/** A piece of the file, quoted and cut to a length that suits a message. */
export function excerpt(text: string): string {
  const shown = text.slice(0, EXCERPT_CHARS).replace(/\s+/g, ' ')
  return `"${shown}${text.length > EXCERPT_CHARS ? '…' : ''}"`
}

/** Formats are recognised by vote, so that a damaged line is reported and does not change the format. */
export function atLeastHalf<T>(values: T[], test: (value: T) => boolean): boolean {
  return values.length > 0 && values.filter(test).length * 2 >= values.length
}
