import { expect, test } from 'vitest'
import { clamp } from '../../../common/numbers.ts'
import { sine, syntheticVoice } from '../../signal/synthetic-voice.ts'
import { clippedRuns, samplesIn } from './clipping.ts'

const { speech } = syntheticVoice(0.5, 44_100, (time) => 110 + 60 * time)
const in16Bits = (samples: Float32Array) => samples.map((value) => Math.round(value * 32_767) / 32_768)

test.each([1, 0.3])('clipping is counted, with a gain of %d after it', (gain) => {
  const loud = speech.map((value) => 5 * value)
  const cut = loud.filter((value) => Math.abs(value) >= 1).length
  const found = samplesIn(clippedRuns(in16Bits(loud.map((value) => gain * clamp(value, -1, 1)))))
  expect(found / cut).toBeCloseTo(1, 1)
})

test.each([
  ['speech that is normalised to full scale', speech.map((value) => 2 * value)],
  [
    'a low tone, whose crests are flat for want of bits',
    sine(48_000, 60, 48_000).map((value) => 0.1 * value),
  ],
  ['silence', new Float32Array(1000)],
])('%s is not clipped', (_, samples) => {
  expect(clippedRuns(in16Bits(samples))).toEqual([])
})
