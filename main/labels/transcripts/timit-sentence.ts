import { isNumber } from '../numbers.ts'
import type { Source } from '../source.ts'
import type { LabelFile } from '../types.ts'
import { collapseSpace } from './transcript-rows.ts'

const SPAN_AND_TEXT = /^(\d+)\s+(\d{4,})\s+(?=\S)/
/** Over two minutes of samples at 16 kHz, and just 0.2 s in HTK's units. */
const MAX_SAMPLES = 2_000_000

/** `0 46797 She had your dark suit.` An HTK row has the same start, but goes on in a label and scores. */
export function looksLikeTimitSentence({ opening, fileName }: Source): boolean {
  const match = opening.length === 1 ? SPAN_AND_TEXT.exec(opening[0]!.text) : null
  if (!match || Number(match[1]) >= Number(match[2])) return false
  const words = opening[0]!.text.slice(match[0].length).split(/\s+/)
  const mayBeSamples = Number(match[2]) < MAX_SAMPLES
  // A label too may end like a sentence, as the stressed "a!" does.
  const mayBeRow = /\.(lab|rec|phn|wrd)$/i.test(fileName) || (!mayBeSamples && words.length < 3)
  if (!mayBeRow && /\p{L}[.?!]"?$/u.test(words.at(-1)!)) return true
  if (
    words.some((word) => isNumber(word) && /[-.]/.test(word)) ||
    /^["';]/.test(words[1] ?? '') ||
    /^["']/.test(words[0]!)
  )
    return false
  return words.length > 3 || (mayBeSamples && (words.length > 2 || /\.txt$/i.test(fileName)))
}

export function readTimitSentence({ text }: Source): LabelFile {
  const sentence = collapseSpace(text).replace(SPAN_AND_TEXT, '')
  return { format: 'timit-text', entries: [{ tiers: [], text: sentence }], notes: [] }
}
