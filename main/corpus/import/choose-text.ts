import { hasHangul } from '../../../common/lexicon.ts'

interface Text {
  file: string
  text?: string
}

const NAMED_AS_SAID = /transcri|전사/i
/** Spelling out makes a text longer, so a much shorter one is something else, such as a speaker's name. */
const MIN_LETTER_SHARE = 0.7

const countOf = (text: string, pattern: RegExp) => text.match(pattern)?.length ?? 0

/** The characters whose reading an aligner would have to guess. */
function guessesIn({ text = '' }: Text): number {
  return countOf(text, hasHangul(text) ? /[^가-힣\s\p{P}]|[%&]/gu : /[\p{N}\p{Sc}%&]/gu)
}

const lettersIn = ({ text = '' }: Text) => countOf(text, hasHangul(text) ? /[가-힣]/g : /\p{L}/gu)

/** By its own name or its folder's. */
const isNamedAsSaid = ({ file }: Text) =>
  NAMED_AS_SAID.test(file.normalize('NFC').split(/[/\\]/).slice(-2).join())

/** Why `text` is better to align by than `other`, if it is. */
export function advantageOf(text: Text, other: Text): string | undefined {
  if (lettersIn(text) < MIN_LETTER_SHARE * lettersIn(other) || guessesIn(text) > guessesIn(other))
    return undefined
  if (guessesIn(text) < guessesIn(other)) return 'it spells out more of what was said'
  return isNamedAsSaid(text) && !isNamedAsSaid(other) ? 'it is named as a transcript' : undefined
}

/** Of a prompt and a record of what was said, the second. Otherwise the first in the list. */
export const bestText = <Offered extends Text>(texts: Offered[]): Offered =>
  texts.reduce((best, text) => (advantageOf(text, best) ? text : best))
