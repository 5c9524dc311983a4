import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import type { Sentence } from '../speak/sentence.ts'
import { SENTENCE_END } from '../speak/text-sentences.ts'
import type { Inventory, RecordedUtterance } from '../units/inventory.ts'

export const FOLDS = 10

export interface Split {
  /** The voice as if the test sentences had never been recorded. */
  training: Inventory
  test: RecordedUtterance[]
}

const phoneString = ({ phones }: RecordedUtterance) => phones.map(([phone]) => phone).join(' ')
const lettersOf = (text: string) =>
  text
    .normalize('NFC')
    .replace(/[^\p{L}\p{N}]/gu, '')
    .toLowerCase()

/** Whether a sentence has the phones of one of the utterances, or its letters, or is a sentence of its text. */
export function repeatsOneOf(utterances: RecordedUtterance[]): (sentence: Sentence) => boolean {
  const phoneStrings = new Set(utterances.map(phoneString))
  const texts = new Set(
    utterances
      .flatMap(({ text }) => [text, ...text.normalize('NFC').split(SENTENCE_END)])
      .map(lettersOf)
      .filter(Boolean),
  )
  return ({ text, phones }) =>
    texts.has(lettersOf(text)) || phoneStrings.has(phones.map(({ phone }) => phone).join(' '))
}

/** For each utterance, the number of its sentence. Takes of one have its phones or its letters, or another take's. */
function sentenceNumbers(utterances: RecordedUtterance[]): number[] {
  const keys = utterances.map((utterance) =>
    [`phones ${phoneString(utterance)}`, lettersOf(utterance.text)].filter(Boolean),
  )
  const unmet = Map.groupBy(
    keys.flatMap((own, at) => own.map((key) => ({ key, at }))),
    ({ key }) => key,
  )
  const numbers = utterances.map(() => -1)
  let sentences = 0
  for (const first of numbers.keys()) {
    if (numbers[first]! >= 0) continue
    const takes = new Set([first])
    for (const take of takes) {
      numbers[take] = sentences
      for (const key of keys[take]!) {
        for (const { at } of unmet.get(key) ?? []) takes.add(at)
        unmet.delete(key)
      }
    }
    sentences++
  }
  return numbers
}

/** Holds out every tenth sentence, with all its takes. */
export function holdOut(inventory: Inventory, fold = 0): Split {
  const isTest = sentenceNumbers(inventory.utterances).map((number) => number % FOLDS === fold)
  return {
    training: withUtterances(inventory, (utterance) => !isTest[utterance]),
    test: inventory.utterances.filter((_, at) => isTest[at]),
  }
}

type Column = Float64Array | Float32Array | Int32Array | Uint8Array

/** The voice as if only these utterances had been recorded. */
export function withUtterances(inventory: Inventory, isIn: (utterance: number) => boolean): Inventory {
  const units = [...inventory.utterance.keys()].filter((unit) => isIn(inventory.utterance[unit]!))
  const columns = Object.entries(inventory)
    .filter((entry): entry is [string, Column] => ArrayBuffer.isView(entry[1]))
    .map(([name, column]) => {
      const width = column.length === inventory.count ? 1 : CEPSTRUM_ORDER
      const picked = column.slice(0, units.length * width)
      units.forEach((unit, at) => picked.set(column.subarray(unit * width, (unit + 1) * width), at * width))
      return [name, picked]
    })
  const part: Inventory = { ...inventory, ...Object.fromEntries(columns), count: units.length }
  const ofType = Map.groupBy(part.type.keys(), (unit) => part.type[unit]!)
  part.types = [...ofType.keys()].map((type) => inventory.types[type]!)
  part.unitsOfType = [...ofType.values()]
  part.unitsOfType.forEach((own, type) => own.forEach((unit) => (part.type[unit] = type)))
  const utterances = [...inventory.utterances.keys()].filter(isIn)
  const renumbered = new Map(utterances.map((utterance, at) => [utterance, at]))
  part.utterances = utterances.map((utterance) => inventory.utterances[utterance]!)
  part.utterance = part.utterance.map((utterance) => renumbered.get(utterance)!)
  return part
}
