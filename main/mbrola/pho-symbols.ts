// From the symbols of one Korean phone set to another's.
import { UserError } from '../../common/errors.ts'
import { PAUSE_SYMBOL, phoneSetFor, type PhoneSet } from '../../common/phone-set.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import { toSyllables } from '../korean/allophones.ts'
import { KOREAN_PHONES, KOREAN_SYMBOLS, type KoreanPhone, type KoreanSymbols } from '../korean/symbols.ts'
import type { PhoLine } from '../labels/pho-writer.ts'
import type { VoiceIndex } from './voice-index.ts'

/** The others write one symbol for a letter, wherever it stands. */
const WITH_ALLOPHONES: KoreanSymbols[] = ['kr1', 'hn1']

const koreanName = ({ name }: PhoneSet) => KOREAN_SYMBOLS.find((known) => known === name)

export function symbolsOfVoice({ phones, silence }: VoiceIndex): KoreanSymbols | undefined {
  const counts = new Map(phones.filter((phone) => phone !== silence).map((phone) => [phone, 1]))
  return koreanName(phoneSetFor(counts, KNOWN_SETS))
}

function allophoneOf(onset: KoreanPhone, to: KoreanSymbols, before?: KoreanPhone, after?: KoreanPhone) {
  if (after?.place !== 'vowel') return onset[to]
  const codaBefore = before && (before.place === 'vowel' ? '' : before.letter)
  return toSyllables([{ onset: onset.letter, vowel: after.letter, coda: '' }], codaBefore, to)[0]!.phones[0]!
}

export interface Spelling {
  /** Those of the lines that come out, if they are Korean. */
  symbols: KoreanSymbols | undefined
  /** `strangers` are the labels that the corpus's set lacks. They stay as they are. */
  respell(lines: PhoLine[]): { lines: PhoLine[]; strangers: string[] }
}

/**
 * How a corpus's `.pho` lines are written: in the symbols that are asked for, or else in the voice's, or else in
 * its own. Each is looked up once, since `g d b k t p` are other sounds in kr1 than in hn1.
 */
export function spellingFor(phoneSet: PhoneSet, asked?: KoreanSymbols, voice?: VoiceIndex): Spelling {
  const from = koreanName(phoneSet)
  if (asked && !from)
    throw new UserError(
      `The corpus is not labelled in a Korean phone set (kr1, etri, hn1 or jamo), so it cannot be written in ${asked} symbols. Keep its own.`,
    )
  const to = asked ?? (voice && symbolsOfVoice(voice)) ?? from
  if (!from || !to || (from === to && !asked))
    return { symbols: from, respell: (lines) => ({ lines, strangers: [] }) }

  // A letter's plain phone comes first, and so wins.
  const phoneOf = new Map(KOREAN_PHONES.toReversed().map((phone) => [phone[from], phone]))
  for (const { symbol, aliases } of phoneSet.details ?? [])
    for (const alias of phoneOf.has(symbol) ? aliases : []) phoneOf.set(alias, phoneOf.get(symbol)!)
  return {
    symbols: to,
    respell(lines) {
      const phones = lines.map(({ symbol }) => phoneOf.get(symbol))
      const strangers = new Set<string>()
      const respelt = lines.map((line, at) => {
        const phone = phones[at]
        if (!phone && line.symbol !== PAUSE_SYMBOL) strangers.add(line.symbol)
        if (!phone) return line
        const needsContext = phone.place === 'onset' && !WITH_ALLOPHONES.includes(from)
        return {
          ...line,
          symbol: needsContext ? allophoneOf(phone, to, phones[at - 1], phones[at + 1]) : phone[to],
        }
      })
      return { lines: respelt, strangers: [...strangers] }
    },
  }
}
