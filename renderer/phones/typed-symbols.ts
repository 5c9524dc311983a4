import { symbolsOf, type PhoneSet } from '../../common/phone-set.ts'
import { legible, typedJamo } from '../app/jamo.ts'

export const typedWords = (text: string): string[] => text.normalize('NFC').split(/\s+/).filter(Boolean)

/** Lone jamo are shown and typed as ordinary letters. */
export function typedSymbols(phoneSet: PhoneSet, text: string): string[] {
  const symbols = symbolsOf(phoneSet)
  return typedWords(text).map((word) =>
    phoneSet.name === 'jamo' ? typedJamo(word) : (symbols.find((symbol) => legible(symbol) === word) ?? word),
  )
}
