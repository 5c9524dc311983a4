// A phone string is what `madi pronounce --marks` prints: symbols with spaces between them, and optional marks.
import { EDGE_LEVEL } from '../../common/joins.ts'
import { isPause } from '../../common/phone-set.ts'
import { SYLLABLE_MARK, WORD_MARK } from '../korean/spoken-line.ts'
import { UNKNOWN_PAUSE_LEVEL, type Sentence, type SentencePhone } from './sentence.ts'

const tokensOf = (line: string) => line.split(/\s+/).filter(Boolean)
const isMark = (token: string) => token === SYLLABLE_MARK || token === WORD_MARK || isPause(token)

/** Half is enough, so that a mistyped symbol is named and not read aloud. */
export function looksLikePhones(line: string, isPhone: (symbol: string) => boolean): boolean {
  const symbols = tokensOf(line).filter((token) => !isMark(token))
  return symbols.length > 0 && 2 * symbols.filter(isPhone).length >= symbols.length
}

/** A symbol of the voice is that phone, even if it looks like a mark. */
export function readPhoneString(line: string, isPhone: (symbol: string) => boolean): Sentence {
  const phones: SentencePhone[] = []
  let hasWordEdges = false
  for (const token of tokensOf(line)) {
    const last = phones.at(-1)
    if (isPhone(token) || !isMark(token)) phones.push({ phone: token, breakAfter: 0, hasPauseAfter: false })
    else if (last && isPause(token))
      Object.assign(last, { breakAfter: UNKNOWN_PAUSE_LEVEL, hasPauseAfter: true })
    else if (token === WORD_MARK) {
      hasWordEdges = true
      if (last) last.breakAfter ||= 1
    }
  }
  if (phones.length > 0) Object.assign(phones.at(-1)!, { breakAfter: EDGE_LEVEL, hasPauseAfter: true })
  return { text: line.trim(), phones, detail: { hasWordEdges, pauses: 'unknown' } }
}
