import { expect, test } from 'vitest'
import { staticFeatures, PERIODICITY, STATIC_COUNT, DIMENSIONS } from './hmm/features.ts'
import { packModel, STATES_PER_PHONE } from './hmm/model.ts'
import { resample } from '../signal/resample.ts'
import { abruptChangeNear, voicingEdgeNear, voicingEdgesOf } from './refine.ts'
import { TOY_RATE, toySpeech } from './test-support.ts'

const speechOf = (...labels) =>
  toySpeech({
    phones: labels.map((label, at) => ({ label, sample: at * 4321 })),
    sampleCount: labels.length * 4321,
  })

test('an abrupt change is found to 2 ms, from either side, and a steady sound has none', () => {
  for (const labels of ['sa', 'as', '_s', 'a_'])
    for (const start of [4321 - 100, 4321 + 90])
      expect(Math.abs(abruptChangeNear(speechOf(...labels), TOY_RATE, start) - 4321)).toBeLessThanOrEqual(32)
  expect(abruptChangeNear(speechOf(...'aa'), TOY_RATE, 4321)).toBeUndefined()
})

test('a join of a voiceless and a voiced sound goes to where Lx starts or stops, if that is near', () => {
  const states = [0, 0.1, 0.9].flatMap((periodicity) =>
    Array(STATES_PER_PHONE).fill({
      stayChance: 0.5,
      gaussians: [
        {
          weight: 1,
          means: new Float64Array(DIMENSIONS).fill(periodicity),
          variances: new Float64Array(DIMENSIONS).fill(1),
        },
      ],
    }),
  )
  const [model, voiceless, voiced] = [packModel([], states), 1, 2]
  const edges = voicingEdgesOf([1000, 5000, 5100, 5200, 5300], TOY_RATE)
  const near = (join, sample) => voicingEdgeNear(model, edges, join, sample, TOY_RATE)
  expect(near([voiceless, voiced], 4800)).toBe(5000)
  expect(near([voiced, voiceless], 5200)).toBe(5400)
  expect(near([voiced, voiced], 4950)).toBeUndefined()
  expect(near([voiceless, voiced], 4000)).toBeUndefined()
  expect(near([voiceless, voiced], 1000)).toBeUndefined()
})

test('features tell voice from noise, and change little with the gain or the sampling rate', () => {
  const speech = speechOf(...'_asi_')
  const frameOf = (statics, phone) =>
    statics.subarray((27 + 54 * phone) * STATIC_COUNT).subarray(0, STATIC_COUNT)
  const statics = staticFeatures(speech, TOY_RATE)
  expect(frameOf(statics, 1)[PERIODICITY]).toBeGreaterThan(0.8)
  expect(frameOf(statics, 2)[PERIODICITY]).toBeLessThan(0.3)
  const other = staticFeatures(
    resample(
      speech.map((value) => value / 10),
      TOY_RATE,
      44_100,
    ),
    44_100,
  )
  for (const phone of [1, 2, 3])
    frameOf(statics, phone).forEach((value, at) =>
      expect(Math.abs(frameOf(other, phone)[at] - value)).toBeLessThan(0.15),
    )
  expect(staticFeatures(new Float32Array(50), TOY_RATE).every(Number.isFinite)).toBe(true)
})
