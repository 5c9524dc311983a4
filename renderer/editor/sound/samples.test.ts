import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { blocksOver } from './blocks.ts'
import { Samples } from './samples.ts'

// Each sample holds its own number, counted from 1.
vi.mock('../../app/api.ts', () => ({
  fetchAudio: async (_, { startSample, endSample }) => ({
    speech: Float32Array.from({ length: endSample - startSample }, (_, at) => startSample + at + 1),
  }),
}))

// At this rate a block is 256 samples.
const extent = { sampleRate: 10, sampleCount: 1000 }

test('any stretch reads as the recording has it, across blocks, with zeros outside', async () => {
  const samples = new Samples(1, extent)
  await samples.blocks.want(blocksOver({ startSample: 0, endSample: 1000 }, extent))
  fc.assert(
    fc.property(fc.integer({ min: -20, max: 1020 }), fc.nat(700), (startSample, length) => {
      const expected = Array.from({ length }, (_, at) => startSample + at).map((at) =>
        at >= 0 && at < 1000 ? at + 1 : 0,
      )
      expect([...samples.read('speech', { startSample, endSample: startSample + length })]).toEqual(expected)
    }),
    { seed: 1, numRuns: 300 },
  )
})

test('a stretch that is not at hand is fetched exactly', async () => {
  const [samples, span] = [new Samples(1, extent), { startSample: 254, endSample: 258 }]
  expect(samples.has(span)).toBe(false)
  expect([...(await samples.fetch('speech', span))]).toEqual([255, 256, 257, 258])
})
