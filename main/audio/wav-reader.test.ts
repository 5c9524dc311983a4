import { describe, expect, it } from 'vitest'
import { truncateSync } from 'node:fs'
import { probeAudio, readAudio } from './read-audio.ts'
import { hex, useScratchFiles } from './test-support.ts'
import { chunk, uint } from './test-writers.ts'

const save = useScratchFiles()

function fmt({
  tag = 1,
  channels = 1,
  rate = 8000,
  bits = 16,
  bigEndian = false,
  extension = '',
} = {}): Buffer {
  const block = channels * Math.ceil(bits / 8)
  const fields = [tag, channels, rate, rate * block, block, bits]
  const body = Buffer.concat([
    ...fields.map((v, i) => uint(v, i === 2 || i === 3 ? 4 : 2, bigEndian)),
    hex(extension),
  ])
  return chunk('fmt ', body, body.length, bigEndian)
}

const riff = (magic: string, ...chunks: Buffer[]) =>
  chunk(magic, Buffer.concat([Buffer.from('WAVE'), ...chunks]))
const wav = (...chunks: Buffer[]) => riff('RIFF', ...chunks)
const samplesOf = async (bytes: Buffer) =>
  (await readAudio(save(bytes))).channels.map((channel) => [...channel])

/** -1 and 0.5 in 16 bits. */
const PAIR = hex('0080 0040')
const DATA = chunk('data', PAIR)
const FLOAT_GUID = '1600 2000 00000000 03000000 0000 1000 800000aa00389b71'

describe('reading WAV', () => {
  it.each([
    ['8 bits', { bits: 8 }, '00 c0', [-1, 0.5]],
    ['16 bits', {}, '0080 0100', [-1, 2 ** -15]],
    ['24 bits', { bits: 24 }, '000080 ffffff', [-1, -(2 ** -23)]],
    ['32 bits', { bits: 32 }, '00000080 00000040', [-1, 0.5]],
    ['floats, NaN and infinity', { tag: 3, bits: 32 }, '0000003f 0000c07f 0000807f', [0.5, 0, 0]],
    ['doubles, clipped', { tag: 3, bits: 64 }, '000000000000e0bf 0000000000000040', [-0.5, 1]],
    ['mu-law', { tag: 7, bits: 8 }, '00 ff', [-32124 / 32768, 0]],
    ['A-law', { tag: 6, bits: 8 }, 'aa 55', [32256 / 32768, -8 / 32768]],
    ['the extensible format', { tag: 0xfffe, bits: 32, extension: FLOAT_GUID }, '0000003f', [0.5]],
  ])('decodes %s', async (_, format, digits, samples) => {
    expect(await samplesOf(wav(fmt(format), chunk('data', hex(digits))))).toEqual([samples])
  })

  it.each([
    [
      'big-endian',
      riff('RIFX', fmt({ bits: 24, bigEndian: true }), chunk('data', hex('800000 400000'), 6, true)),
    ],
    [
      'RF64',
      riff(
        'RF64',
        chunk('ds64', hex(`${'00'.repeat(8)} 04 ${'00'.repeat(19)}`)),
        fmt(),
        chunk('data', PAIR, 0xffffffff),
      ),
    ],
    ['other chunks', wav(chunk('bext', Buffer.alloc(857)), fmt(), DATA, chunk('cue ', Buffer.alloc(40)))],
    ['a missing pad byte', wav(chunk('note', Buffer.alloc(3)).subarray(0, -1), fmt(), DATA)],
    ['the format last', wav(DATA, fmt())],
    ['a tag at the end', wav(fmt(), DATA, Buffer.from('TAG'.padEnd(128)))],
  ])('finds the samples with %s', async (_, bytes) => {
    expect(await samplesOf(bytes)).toEqual([[-1, 0.5]])
    expect((await probeAudio(save(bytes))).notes).toEqual([])
  })

  it.each([0, 10, 1000, 0xffffffff])('reads what is there when the header says %i bytes', async (size) => {
    const info = await probeAudio(save(wav(fmt(), chunk('data', Buffer.alloc(100, 1), size))))
    expect(info).toMatchObject({
      sampleRate: 8000,
      channelCount: 1,
      sampleCount: 50,
      notes: [expect.any(String)],
    })
  })

  it('reads a range of each channel, cut to the recording', async () => {
    const path = save(wav(fmt({ channels: 2 }), chunk('data', hex('0000 0000 0020 00e0 0040 00c0'))))
    const range = async (startSample: number, endSample: number) =>
      (await readAudio(path, { startSample, endSample })).channels.flatMap((channel) => [...channel])
    expect(await range(1, 9)).toEqual([0.25, 0.5, -0.25, -0.5])
    expect(await range(-5, 1)).toEqual([0, 0])
    expect(await range(7, 9)).toEqual([])
  })

  it.each([
    [wav(fmt(), chunk('data', hex(''))), /no samples/],
    [wav(fmt({ rate: 0 }), DATA), /sample rate of 0 Hz/],
    [wav(fmt({ channels: 5000 }), DATA), /5000 channels/],
    [wav(fmt({ tag: 0x11, bits: 4 }), DATA), /IMA ADPCM.*Convert/],
    [wav(fmt({ bits: 0 }), DATA), /0-bit/],
    [wav(fmt()), /no data chunk/],
    [wav(DATA), /no fmt chunk/],
  ])('refuses bad header %#', async (bytes, message) => {
    await expect(readAudio(save(bytes))).rejects.toThrow(message)
  })

  it('refuses over four hours', async () => {
    const path = save(wav(fmt({ rate: 1000, bits: 8 }), chunk('data', PAIR, 0xffffffff)))
    truncateSync(path, 44 + 4 * 3600 * 1000 + 1)
    await expect(probeAudio(path)).rejects.toThrow(/over 4 hours/)
  })
})
