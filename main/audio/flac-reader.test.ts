import { describe, expect, it } from 'vitest'
import { probeAudio, readAudio } from './read-audio.ts'
import { hex, useScratchFiles } from './test-support.ts'
import { crc } from './test-writers.ts'

const save = useScratchFiles()
const FRAME_SAMPLES = 192
const LEVELS = [-32768, 12345, 32767]
const SAMPLES = LEVELS.flatMap((level) => Array<number>(FRAME_SAMPLES).fill(level / 32768))

/** 16 kHz, mono, 16 bits, with each frame at one constant level. */
function flac(declaredSamples = SAMPLES.length): Buffer {
  const length = declaredSamples.toString(16).padStart(8, '0')
  const frames = LEVELS.flatMap((level, index) => {
    const header = [0xff, 0xf8, 0x15, 0x08, index]
    const body = [...header, crc(header, 8, 0x07), 0, (level >> 8) & 0xff, level & 0xff]
    const sum = crc(body, 16, 0x8005)
    return [...body, sum >> 8, sum & 0xff]
  })
  const info = hex(`80000022 00c0 00c0 000000 000000 03e800f0 ${length} ${'00'.repeat(16)}`)
  return Buffer.concat([Buffer.from('fLaC'), info, Buffer.from(frames)])
}

describe('reading FLAC', () => {
  it.each([
    ['a plain file', flac()],
    ['one of unstated length', flac(0)],
    [
      'one between tags',
      Buffer.concat([hex('494433 040000 00000002 0000'), flac(), Buffer.from('TAG'.padEnd(128))]),
    ],
  ])('gives the exact samples of %s', async (_, bytes) => {
    const path = save(bytes)
    expect(await probeAudio(path)).toMatchObject({
      sampleRate: 16000,
      channelCount: 1,
      sampleCount: 576,
      notes: [],
    })
    expect([...(await readAudio(path)).channels[0]!]).toEqual(SAMPLES)
  })

  it('reads a range', async () => {
    const { channels } = await readAudio(save(flac()), { startSample: 380, endSample: 390 })
    expect([...channels[0]!]).toEqual(SAMPLES.slice(380, 390))
  })

  it.each([
    ['in its header', flac().subarray(0, 20)],
    ['inside a frame', flac().subarray(0, -3)],
    ['between frames', flac().subarray(0, -11)],
    ['by a length far beyond its size', flac(200_000_000)],
    ['by a wrong byte', flac().fill(1, 60, 61)],
  ])('refuses a file broken %s', async (_, bytes) => {
    await expect(readAudio(save(bytes))).rejects.toThrow(/damaged or cut off/)
    await expect(probeAudio(save(bytes))).rejects.toThrow(/damaged or cut off/)
  })
})
