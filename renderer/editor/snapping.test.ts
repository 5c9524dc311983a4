import { expect, test } from 'vitest'
import { closureBeyond, nearestClosure, nearestZeroCrossing, periodAt } from './snapping.ts'

// A sample is a millisecond: cycles of 8, 10 and 12, a pause, and one of 5.
const CLOSURES = [100, 108, 118, 130, 500, 505]
const voice = {
  sampleRate: 1000,
  closuresIn: ({ startSample, endSample }) =>
    CLOSURES.filter((sample) => sample >= startSample && sample < endSample),
}

test('a period from a closure leads to the next closure, either way', () => {
  expect([periodAt(voice, 108, 1), periodAt(voice, 108, -1)]).toEqual([10, 8])
})

test('beside the voicing the nearest cycle serves, and the gap of a pause never does', () => {
  expect([periodAt(voice, 130, 1), periodAt(voice, 480, -1), periodAt(voice, 300, 1)]).toEqual([
    12,
    5,
    undefined,
  ])
})

test('a snap reaches only so far, but a step gets over a pause', () => {
  expect([nearestClosure(voice, 140, 20), nearestClosure(voice, 160, 20)]).toEqual([130, undefined])
  expect([closureBeyond(voice, 130, 1), closureBeyond(voice, 100, -1)]).toEqual([500, undefined])
})

test("a sine's zero crossings are half a period apart, and an offset has none", () => {
  const sine = Float32Array.from({ length: 200 }, (_, at) => Math.sin((2 * Math.PI * (at - 0.2)) / 80))
  expect([55, 65, 199].map((at) => nearestZeroCrossing(sine, at))).toEqual([40, 80, 160])
  expect(
    nearestZeroCrossing(
      sine.map((value) => value + 2),
      55,
    ),
  ).toBeUndefined()
})
