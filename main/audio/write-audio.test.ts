import { describe, expect, it } from 'vitest'
import { readAudio } from './read-audio.ts'
import { hex, useScratchFiles } from './test-support.ts'
import { encodePcm16, encodeWav } from './write-audio.ts'

const save = useScratchFiles()

describe('writing audio', () => {
  it('writes little-endian samples, clipped', () => {
    expect(Buffer.from(encodePcm16(Float32Array.of(0.5, 1, -2, NaN)))).toEqual(hex('0040 ff7f 0080 0000'))
  })

  it('writes the plain WAV header and interleaves channels', () => {
    const bytes = encodeWav({ sampleRate: 16000, channels: [Float32Array.of(0.5), Float32Array.of(-1)] })
    expect(Buffer.from(bytes)).toEqual(
      hex(
        '52494646 28000000 57415645 666d7420 10000000 0100 0200 803e0000 00fa0000 0400 1000 64617461 04000000 0040 0080',
      ),
    )
  })

  it('gives back every 16-bit value, in a file of several blocks', async () => {
    const values = Int16Array.from({ length: 2_200_000 }, (_, i) => i + (i >> 16))
    const samples = Float32Array.from(values, (value) => value / 32768)
    const { channels } = await readAudio(save(encodeWav({ sampleRate: 16000, channels: [samples] })))
    expect(Buffer.from(values.buffer).equals(encodePcm16(channels[0]!))).toBe(true)
  })
})
