import fc from 'fast-check'
import { expect, test } from 'vitest'
import { SCRIPT_UNITS, type ScriptOptions } from '../../common/script.ts'
import { curvesOf, randomOrder } from './curves.ts'
import { greedyOrder } from './greedy.ts'
import { FUNCTION_FLAG, SaidSentences, SENTENCE_MARK } from './phone-codes.ts'
import { UnitCover } from './unit-cover.ts'

type Options = Pick<ScriptOptions, 'unit' | 'functionWeight' | 'isPerPhone'>

/** A letter is a phone, and a capital is one in a function word. */
const codesOf = (letters: string) => [
  0,
  ...[...letters].map((letter) => parseInt(letter, 36) + (letter < 'a' ? FUNCTION_FLAG : 0)),
  0,
]
const saidOf = (sentences: string[]) =>
  new SaidSentences(Uint8Array.from(sentences.flatMap((letters) => [...codesOf(letters), SENTENCE_MARK])))

function lazyGreedy(sentences: string[], recorded: string, options: Options): number[] {
  const start = new UnitCover(options.unit)
  start.add(codesOf(recorded))
  return [...greedyOrder(saidOf(sentences), [...sentences.keys()], start, options)]
}

/** On strings, with every gain worked out in every round. */
function plainGreedy(
  sentences: string[],
  recorded: string,
  { unit, functionWeight, isPerPhone }: Options,
): number[] {
  const size = unit === 'triphone' ? 3 : 2
  function worthsOf(letters: string): Map<string, number> {
    const worths = new Map<string, number>()
    for (let at = 0; at + size <= letters.length + 2; at++) {
      const own = `_${letters}_`.slice(at, at + size)
      const worth = /[A-Z]/.test(size === 3 ? own[1]! : own) ? functionWeight : 1
      worths.set(own.toLowerCase(), Math.max(worth, worths.get(own.toLowerCase()) ?? 0))
    }
    return worths
  }
  const covered = new Set(worthsOf(recorded).keys())
  const chosen: number[] = []
  for (;;) {
    const [best] = sentences
      .map((letters, at) => {
        const gain = [...worthsOf(letters)].reduce(
          (all, [name, worth]) => all + (covered.has(name) ? 0 : worth),
          0,
        )
        return { at, letters, gain: isPerPhone ? gain / letters.length : gain }
      })
      .sort((a, b) => b.gain - a.gain || a.letters.length - b.letters.length)
    if (!best?.gain) return chosen
    chosen.push(best.at)
    for (const name of worthsOf(best.letters).keys()) covered.add(name)
  }
}

test('lazy greedy chooses what plain greedy does, in the same order', () => {
  const sentence = fc.string({ unit: fc.constantFrom(...'abcdAB'), minLength: 1, maxLength: 12 })
  const options = fc.record({
    unit: fc.constantFrom(...SCRIPT_UNITS),
    functionWeight: fc.constantFrom(1, 1.5, 2, 10),
    isPerPhone: fc.boolean(),
  })
  fc.assert(
    fc.property(fc.array(sentence, { maxLength: 30, size: 'max' }), sentence, options, (...given) => {
      expect(lazyGreedy(...given)).toEqual(plainGreedy(...given))
    }),
    { seed: 7, numRuns: 150 },
  )
})

test('weight puts three triphones of a function word before four others', () => {
  const order = (functionWeight: number) =>
    lazyGreedy(['abcd', 'EFG'], 'z', { unit: 'triphone', functionWeight, isPerPhone: false })
  expect([order(1), order(2)]).toEqual([
    [0, 1],
    [1, 0],
  ])
})

test('random choice gains as fast as the script where no two sentences share a unit', () => {
  const said = saidOf(['ab', 'cd', 'ef', 'gh'])
  const { curve, randomCurve } = curvesOf(said, [3, 1], [0, 1, 2, 3], new UnitCover('triphone'), 10)
  expect(curve).toEqual(
    [0, 1, 2].map((sentences) => ({ sentences, phones: 2 * sentences, covered: 10 + 2 * sentences })),
  )
  expect(randomCurve).toEqual(curve)
})

test('a random order has each item once, and draws its first tenth from the whole list', () => {
  const items = Array.from({ length: 5000 }, (_, at) => at)
  const order = randomOrder(items, 1)
  expect(order.toSorted((a, b) => a - b)).toEqual(items)
  // Binomial: 250, with a deviation of 11.
  expect(Math.abs(order.slice(0, 500).filter((item) => item < 2500).length - 250)).toBeLessThan(40)
})
