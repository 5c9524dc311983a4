import { draftPhoneSet, type PhoneSet } from '../../common/phone-set.ts'
import { DEFAULT_THRESHOLDS_MS } from '../../common/thresholds.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import type { Inventory, RecordedPhone } from '../units/inventory.ts'
import { typeKey, typesOf } from '../units/unit-names.ts'
import { readPhoneString } from './phone-string.ts'
import { FULL_DETAIL, type Sentence } from './sentence.ts'

const UNIT_SAMPLES = 1600
const PAUSE_MS = 200

/** A phone string whose breaks are all known: `|` is 1, and `_` is 3. */
export const sentenceOf = (line: string): Sentence => ({
  ...readPhoneString(line, () => false),
  detail: FULL_DETAIL,
})

/** A voice with no audio, of one utterance for each phone string. Its units all sound alike until a test sets their features. */
export function inventoryOf(lines: string[], phoneSet?: PhoneSet): Inventory {
  const sentences = lines.map((line) => sentenceOf(line).phones)
  const set = phoneSet ?? draftPhoneSet(new Set(sentences.flat().map(({ phone }) => phone)))
  const units = sentences.flatMap((phones, utterance) =>
    typesOf(phones, set).map((type, position) => {
      const pauseMs = phones[position]!.hasPauseAfter ? PAUSE_MS : 0
      return { type, utterance, position, pauseMs, phone: phones[position]! }
    }),
  )
  const groups = [...Map.groupBy(units.keys(), (unit) => typeKey(units[unit]!.type)).values()]
  const filled = (value: number, width = 1) => new Float32Array(units.length * width).fill(value)
  return {
    phoneSet: set,
    thresholdsMs: DEFAULT_THRESHOLDS_MS,
    utterances: lines.map((text, at) => ({
      stem: `u${at}`,
      text,
      phones: units
        .filter(({ utterance }) => utterance === at)
        .map(({ phone, pauseMs }): RecordedPhone => [phone.phone, phone.breakAfter, pauseMs]),
    })),
    types: groups.map(([first]) => units[first!]!.type),
    unitsOfType: groups,
    count: units.length,
    id: Float64Array.from(units.keys()),
    type: Int32Array.from(units.keys(), (unit) => groups.findIndex((group) => group.includes(unit))),
    utterance: Int32Array.from(units, ({ utterance }) => utterance),
    position: Int32Array.from(units, ({ position }) => position),
    startSample: Int32Array.from(units, ({ position }) => position * UNIT_SAMPLES),
    endSample: Int32Array.from(units, ({ position }) => (position + 1) * UNIT_SAMPLES),
    pauseAfterMs: Float32Array.from(units, ({ pauseMs }) => pauseMs),
    pitchStartHz: filled(100),
    pitchEndHz: filled(100),
    pitchMeanHz: filled(100),
    energyStartDb: filled(-20),
    energyEndDb: filled(-20),
    cepstrumStart: filled(0, CEPSTRUM_ORDER),
    cepstrumEnd: filled(0, CEPSTRUM_ORDER),
    isBanned: new Uint8Array(units.length),
  }
}
