import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import type { SpokenWord } from './front-end.ts'

export const SYLLABLE_MARK = '.'
export const WORD_MARK = '|'

interface LineStyle {
  inHangul: boolean
  /** Marks syllables, words and pauses. None of the marks is a phone of any set. */
  marked: boolean
}

/** A word as it is said, in Hangul. */
export const hangulOf = ({ syllables }: SpokenWord): string => syllables.map(({ label }) => label).join('')

export function spokenLine(words: SpokenWord[], { inHangul, marked }: LineStyle): string {
  const tokens = words.flatMap((word, index) => {
    const syllables = word.syllables.map(({ label, phones }) => (inHangul ? label : phones.join(' ')))
    if (!marked) return inHangul ? hangulOf(word) : syllables
    const said = syllables.join(` ${SYLLABLE_MARK} `)
    return index === words.length - 1 ? said : [said, word.endsPhrase ? PAUSE_SYMBOL : WORD_MARK]
  })
  return tokens.join(' ')
}
