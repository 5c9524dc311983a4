import fc from 'fast-check'
import { expect, test } from 'vitest'
import { TEST_KINDS } from '../../common/listening-test.ts'
import { orderTrials } from './order.ts'

const countsOf = (keys: string[]) => [...Map.groupBy(keys, (key) => key).values()].map(({ length }) => length)
const keysOf = (trials) => trials.map(({ sentence, voices }) => `${sentence} ${voices}`)
const conditionOf = ({ voices }) => String(voices.toSorted())

test('everything is heard once, in balanced rounds, on both sides alike, and no sentence twice running', () => {
  const sizes = [fc.integer({ min: 2, max: 5 }), fc.integer({ min: 2, max: 12 })] as const
  const property = fc.property(fc.constantFrom(...TEST_KINDS), ...sizes, (kind, voices, sentences) => {
    const trials = orderTrials(kind, voices, sentences)
    const rounds = kind === 'scores' ? voices : (voices * (voices - 1)) / 2
    expect(countsOf(trials.map((trial) => `${trial.sentence} ${conditionOf(trial)}`))).toEqual(
      Array(rounds * sentences).fill(1),
    )
    expect(trials.filter(({ sentence }, at) => sentence === trials[at - 1]?.sentence)).toEqual([])
    for (let round = 0; round < rounds; round++) {
      const own = trials.slice(round * sentences, (round + 1) * sentences)
      expect(new Set(own.map(({ sentence }) => sentence)).size).toBe(sentences)
      expect(Math.max(...countsOf(own.map(conditionOf)))).toBe(Math.ceil(sentences / rounds))
    }
    if (kind === 'preference')
      expect(Math.max(...countsOf(trials.map(({ voices }) => String(voices))))).toBe(Math.ceil(sentences / 2))
  })
  fc.assert(property, { seed: 1, numRuns: 60 })
})

test('each listener has an order of their own, and the next one hears each pair the other way round', () => {
  const first = orderTrials('preference', 3, 15)
  const turnedBack = orderTrials('preference', 3, 15, first).map((trial) => ({
    ...trial,
    voices: trial.voices.toReversed(),
  }))
  expect(keysOf(turnedBack)).not.toEqual(keysOf(first))
  expect(keysOf(turnedBack).sort()).toEqual(keysOf(first).sort())
})
