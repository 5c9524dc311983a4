import { expect, it } from 'vitest'
import { sine } from '../signal/synthetic-voice.ts'
import { readLxFile } from './lx-file.ts'
import { useScratchFiles } from './test-support.ts'
import { encodeWav } from './write-audio.ts'

const save = useScratchFiles()
const wave = (length: number, rate: number) => sine(length, 100, rate).map((value) => 0.5 + value / 4)

function lxFile(samples: Float32Array, sampleRate: number) {
  const path = save(encodeWav({ sampleRate, channels: [samples] }))
  return { path, sampleRate, sampleCount: samples.length, channel: 0 }
}

it.each([8000, 16_000, 44_100, 11_111])(
  "gives any stretch of a file at %i Hz at the speech's rate",
  async (rate) => {
    const file = lxFile(wave(2 * rate, rate), rate)
    const expected = wave(32_000, 16_000)
    for (const startSample of [777, 16_000]) {
      const read = await readLxFile(file, { startSample, endSample: startSample + 500 }, 16_000)
      expect(read).toHaveLength(500)
      expect(Math.max(...read.map((value, i) => Math.abs(value - expected[startSample + i]!)))).toBeLessThan(
        0.001,
      )
    }
  },
)

it('holds the level at both ends, and far beyond the last', async () => {
  const file = lxFile(new Float32Array(800).fill(0.5), 8000)
  for (const startSample of [0, 1400, 90_000]) {
    const read = await readLxFile(file, { startSample, endSample: startSample + 400 }, 16_000)
    expect([...read]).toEqual(Array(400).fill(expect.closeTo(0.5, 3)))
  }
})
