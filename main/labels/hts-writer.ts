import { toTicks } from './htk-writer.ts'
import { cutToBytes, distinctNames, noteIfChanged, percentEncoded, type NoteChange } from './respell.ts'

/** Stands where a field does not apply, and for a phone beyond the utterance's ends. */
export const HTS_NONE = 'xx'
/** Five symbols and the fields must fit a name of HTK's. */
const MAX_SYMBOL_BYTES = 24
/** What parts a name or a question, or what HTK would take for a number, a quote or a comment. */
const RESERVED = /[\s\p{C}^\-+=/*?,.;{}()[\]"'\\%]|^[\d#]|^x(?=x$)/gu

/** The numbers that follow the five phones, in order, each as `/KEY:value`. */
export const HTS_FIELDS = {
  BL: 'Break_Before',
  BR: 'Break_After',
  PF: 'Phone_In_Syllable_Forward',
  PB: 'Phone_In_Syllable_Backward',
  SF: 'Syllable_In_Word_Forward',
  SB: 'Syllable_In_Word_Backward',
  SN: 'Syllables_In_Word',
  WL: 'Break_Before_Word',
  WR: 'Break_After_Word',
  WT: 'Word_Tone',
  WF: 'Word_In_Phrase_Forward',
  WB: 'Word_In_Phrase_Backward',
  WN: 'Words_In_Phrase',
  HF: 'Phrase_In_Utterance_Forward',
  HB: 'Phrase_In_Utterance_Backward',
  HN: 'Phrases_In_Utterance',
  UW: 'Words_In_Utterance',
} as const
export type HtsField = keyof typeof HTS_FIELDS
export const HTS_KEYS = Object.keys(HTS_FIELDS) as HtsField[]

export const TONE_DIGITS = { falling: 0, level: 1, rising: 2 } as const

/** A phone or a pause, in seconds. `name` is as `htsNames` spells it, with its tone digit if it has one. */
export interface HtsPhone {
  start: number
  end: number
  name: string
  fields: Partial<Record<HtsField, number>>
}

/** Each symbol's name in labels and questions. With tones, a phone `a2` must differ from a rising `a`. */
export function htsNames(symbols: string[], hasTones: boolean, note: NoteChange): Map<string, string> {
  const all = new Set(symbols)
  const spell = (symbol: string) => {
    const plain = cutToBytes(symbol, MAX_SYMBOL_BYTES).replaceAll(RESERVED, percentEncoded)
    const looksToned = hasTones && /[012]$/.test(symbol) && all.has(symbol.slice(0, -1))
    return looksToned ? plain.replace(/\d$/, percentEncoded) : plain
  }
  const names = distinctNames(symbols, spell)
  const why = 'HTS labels and questions cannot hold the symbol as it is.'
  return new Map(symbols.map((symbol, at) => [symbol, noteIfChanged(symbol, names[at]!, why, note)]))
}

const rowOf = ({ start, end }: HtsPhone, name: string) => `${toTicks(start)} ${toTicks(end)} ${name}\n`

export function writeHtsMono(phones: HtsPhone[]): string {
  return phones.map((phone) => rowOf(phone, phone.name)).join('')
}

export function writeHtsFull(phones: HtsPhone[]): string {
  return phones
    .map((phone, at) => {
      const [ll, l, c, r, rr] = [-2, -1, 0, 1, 2].map((step) => phones[at + step]?.name ?? HTS_NONE)
      const fields = HTS_KEYS.map((key) => `/${key}:${phone.fields[key] ?? HTS_NONE}`)
      return rowOf(phone, `${ll}^${l}-${c}+${r}=${rr}${fields.join('')}`)
    })
    .join('')
}
