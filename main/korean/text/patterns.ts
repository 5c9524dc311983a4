// Pieces of the stages' regular expressions.

/** 12, 1,200 or 1.25. It never starts inside a run of digits. */
export const NUMBER = String.raw`(?<!\d)(?:\d{1,3}(?:,\d{3}){1,6}(?!\d)|\d+)(?:\.\d+)?(?!\d)`

/** The 천만 of 3천만. */
export const SCALE = '(?:[십백천]?(?:만(?!큼)|억|조(?!각))|[십백천])'

/** A number, or one such as 3만 5천. */
export const AMOUNT = `${NUMBER}(?:${SCALE}(?: ?${NUMBER}${SCALE}){0,5}(?:${NUMBER})?)?`

/** Joins its parts as a global expression. */
export const pattern = (...parts: string[]): RegExp => new RegExp(parts.join(''), 'g')

/** Matches the longest of these texts. */
export function anyOf(texts: Iterable<string>): string {
  const longestFirst = [...texts].sort((a, b) => b.length - a.length)
  return `(?:${longestFirst.map((text) => text.replace(/[$()*+.?[\\\]^{|}]/g, '\\$&')).join('|')})`
}

export const words = (list: string): string[] => list.trim().split(/\s+/)

/** Reads `a,b:reading` entries, in which `_` is a space. */
export function readings(list: string): Map<string, string> {
  return new Map(
    words(list).flatMap((entry) => {
      const [written, reading] = entry.split(':') as [string, string]
      return written.split(',').map((form) => [form, reading.replaceAll('_', ' ')] as const)
    }),
  )
}

const CONTEXT_CHARACTERS = 16

/** As much of the text on either side of a match as any rule looks at. */
function around(text: string, start: number, match: string): { before: string; after: string } {
  const end = start + match.length
  return {
    before: text.slice(Math.max(0, start - CONTEXT_CHARACTERS), start),
    after: text.slice(end, end + CONTEXT_CHARACTERS),
  }
}

export type Context = ReturnType<typeof around>

/** Replaces each match of a global expression with what `read` makes of its groups and its context. */
export function rewrite(
  text: string,
  expression: RegExp,
  read: (groups: string[], context: Context) => string | undefined,
): string {
  return text.replace(expression, (match: string, ...rest: unknown[]) => {
    const groups = rest.slice(0, -2).map((group) => (group ?? '') as string)
    return read(groups, around(text, rest.at(-2) as number, match)) ?? match
  })
}
