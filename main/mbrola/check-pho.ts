// The lines of a `.pho`, held against a voice's list of diphones.
import type { MissingDiphone } from '../../common/api/copying.ts'
import { counted } from '../../common/numbers.ts'
import { firstFew } from '../../common/first-few.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { diphoneName } from '../../common/segments.ts'
import { KOREAN_PHONES, type KoreanSymbols } from '../korean/symbols.ts'
import type { PhoLine } from '../labels/pho-writer.ts'
import type { VoiceIndex } from './voice-index.ts'

const NAMED = { diphones: 20, places: 3 }

/** A pair of neighbours that the voice lacks. */
export interface Gap {
  left: string
  right: string
  /** The right phone's, from 0. It is past the end for the pause that MBROLA adds there. */
  line: number
  /** Where the two phones meet. */
  atMs: number
}

export interface CheckedPho {
  lines: PhoLine[]
  /** The lines that took the plain onset. */
  fallbacks: number[]
  gaps: Gap[]
}

function plainOnsets(symbols: KoreanSymbols): Map<string, string> {
  const plainOf = (letter: string) => KOREAN_PHONES.find((phone) => phone.letter === letter)!
  const voiced = KOREAN_PHONES.filter(({ context }) => context === 'afterVoiced')
  return new Map(voiced.map((phone) => [phone[symbols], plainOf(phone.letter)[symbols]]))
}

/** With the `symbols` of Korean lines, a voiced onset gives way to the plain one wherever less is then missing. */
export function checkPho(asked: PhoLine[], voice: VoiceIndex, symbols?: KoreanSymbols): CheckedPho {
  const plain = symbols && plainOnsets(symbols)
  const phones = asked.map(({ symbol }) => (symbol === PAUSE_SYMBOL ? voice.silence : symbol))
  const phoneAt = (line: number) => phones[line] ?? voice.silence
  const foundAround = (line: number, phone: string) =>
    Number(!!voice.find(phoneAt(line - 1), phone)) + Number(!!voice.find(phone, phoneAt(line + 1)))

  const fallbacks: number[] = []
  phones.forEach((phone, line) => {
    const other = plain?.get(phone)
    if (other === undefined || foundAround(line, other) <= foundAround(line, phone)) return
    phones[line] = other
    fallbacks.push(line)
  })

  const gaps: Gap[] = []
  for (let line = 0, atMs = 0; line <= phones.length; atMs += asked[line++]?.durationMs ?? 0) {
    const [left, right] = [phoneAt(line - 1), phoneAt(line)]
    if (!voice.find(left, right)) gaps.push({ left, right, line, atMs })
  }
  return { lines: asked.map((line, at) => ({ ...line, symbol: phones[at]! })), fallbacks, gaps }
}

/** The gaps of many files, by diphone, the commonest first. */
export function tallyGaps(files: { stem: string; gaps: Gap[] }[]): MissingDiphone[] {
  const placed = files.flatMap(({ stem, gaps }) => gaps.map((gap) => ({ ...gap, stem })))
  return [...Map.groupBy(placed, ({ left, right }) => diphoneName(left, right)).values()]
    .map((same) => ({
      left: same[0]!.left,
      right: same[0]!.right,
      count: same.length,
      places: same.map(({ stem, atMs }) => ({ utterance: stem, time: Math.round(atMs) / 1000 })),
    }))
    .sort((a, b) => b.count - a.count)
}

export function describeMissing(missing: MissingDiphone[]): string[] {
  const named = missing.slice(0, NAMED.diphones).map(({ left, right, count, places }) => {
    const where = places.map(({ utterance, time }) => `${utterance} at ${time.toFixed(2)} s`)
    return `The voice lacks ${left}-${right}, needed ${counted(count, 'time')}: ${firstFew(where, NAMED.places)}.`
  })
  const more = missing.length - named.length
  return more > 0 ? [...named, `It lacks ${counted(more, 'more diphone')}. --json lists them all.`] : named
}
