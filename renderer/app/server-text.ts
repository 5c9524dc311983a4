// The server speaks English, as the command line does, and the undo log keeps what it said.
// The studio knows its everyday sentences by their shape, and leaves any other as it is.
import { language } from './i18n.ts'
import { SERVER_KO } from './server-ko.ts'

const BLANK = /\{(\w+)\}/g
/** These blanks hold words of the server's own. The others hold names, which stay as they are. */
const WORDED_BLANKS = ['step', 'job', 'cause', 'distance', 'usualDistance']

/** Those with the most words of their own come first, as "{step} in {stem}" fits nearly anything. */
const SHAPES = Object.entries(SERVER_KO)
  .sort(([a], [b]) => b.replace(BLANK, '').length - a.replace(BLANK, '').length)
  .map(([english, korean]) => {
    const source = english.replace(/[.*+?^$()|[\]\\]/g, '\\$&').replace(BLANK, '(?<$1>.+?)')
    return { pattern: new RegExp(`^${source}$`, 's'), korean }
  })

export function serverKorean(text: string): string | undefined {
  for (const { pattern, korean } of SHAPES) {
    const match = pattern.exec(text)
    if (!match) continue
    const values = Object.entries(match.groups ?? {}).map(
      ([name, value]) => [name, WORDED_BLANKS.includes(name) ? serverKorean(value) : value] as const,
    )
    if (values.some(([, value]) => value === undefined)) continue
    const filled = new Map(values)
    return korean.replace(BLANK, (_, name: string) => filled.get(name)!)
  }
  return undefined
}

/** A step's name, a job's title or stage, or a refusal, in the user's language if it is known. */
export const fromServer = (text: string): string => (language() === 'ko' && serverKorean(text)) || text
