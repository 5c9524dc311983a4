import { isKnownLabel, symbolsOf, type PhoneSet } from '../../common/phone-set.ts'
import { legible, typedJamo } from '../app/jamo.ts'

const MOST_OFFERED = 8

/** The label that typing stands for. */
export const labelTyped = (text: string, phoneSet: PhoneSet): string =>
  phoneSet.name === 'jamo' ? typedJamo(text) : text.trim().normalize('NFC')

export const isKnownText = (text: string, phoneSet: PhoneSet): boolean =>
  isKnownLabel(phoneSet, labelTyped(text, phoneSet))

/** The symbols that start with what was typed, as they are shown: those in its case first, then the shortest. */
export function completionsOf(text: string, phoneSet: PhoneSet): string[] {
  const typed = text.trim().normalize('NFC')
  if (typed === '') return []
  const inCase = (symbol: string) => Number(symbol.startsWith(typed))
  return symbolsOf(phoneSet)
    .map(legible)
    .filter((symbol) => symbol.toLowerCase().startsWith(typed.toLowerCase()))
    .sort((a, b) => inCase(b) - inCase(a) || a.length - b.length || a.localeCompare(b))
    .slice(0, MOST_OFFERED)
}
