import fc from 'fast-check'
import { describe, expect, it, vi } from 'vitest'
import { UserError } from '../../common/errors.ts'
import * as limits from './limits.ts'
import { probeAudio, readAudio } from './read-audio.ts'
import { useScratchFiles } from './test-support.ts'
import { aiffOf, flacOf, samplesOf, sphereOf, valuesOf, wavOf, type Take } from './test-writers.ts'

vi.mock('./limits.ts', { spy: true })
const save = useScratchFiles()

function takes(coding: Take['coding'], sizes: number[], mostChannels = 3): fc.Arbitrary<Take> {
  const shapes = fc.tuple(fc.constantFrom(...sizes), fc.integer({ min: 1, max: 60 }))
  return shapes.chain(([bits, length]) => {
    const sample = {
      integer: fc.integer({ min: -(2 ** (bits - 1)), max: 2 ** (bits - 1) - 1 }),
      float: fc.float({ min: -1, max: 1, noNaN: true }),
      'mu-law': fc.nat(255),
      'a-law': fc.nat(255),
    }[coding]
    const channel = fc.array(sample, { minLength: length, maxLength: length })
    return fc.record({
      coding: fc.constant(coding),
      bits: fc.constant(bits),
      rate: fc.integer({ min: 1000, max: 65_535 }),
      channels: fc.array(channel, { minLength: 1, maxLength: mostChannels }),
    })
  })
}

const anyWidth = takes('integer', [8, 12, 16, 18, 20, 24, 28, 32])
const floats = takes('float', [32, 64])
const laws = fc.oneof(takes('mu-law', [8]), takes('a-law', [8]))
const wavStyles = fc.record({
  magic: fc.constantFrom('RIFF', 'RIFX', 'RF64'),
  isExtensible: fc.boolean(),
  extraBytes: fc.nat(9),
})

const written = <Style>(
  take: fc.Arbitrary<Take>,
  style: fc.Arbitrary<Style>,
  write: (take: Take, style: Style) => Buffer,
) => fc.tuple(take, style).map(([take, style]) => ({ take, bytes: write(take, style) }))

const FILES = {
  WAV: written(fc.oneof(anyWidth, floats, laws), wavStyles, wavOf),
  AIFF: written(anyWidth, fc.nat(5), (take, offset) => aiffOf(take, undefined, offset)),
  AIFC: fc.oneof(
    written(anyWidth, fc.constantFrom('NONE', 'twos', 'sowt'), aiffOf),
    written(floats, fc.constantFrom('fl', 'FL'), (take, name) => aiffOf(take, name + take.bits)),
    written(laws, fc.nat(3), (take, offset) =>
      aiffOf(take, take.coding === 'a-law' ? 'alaw' : 'ULAW', offset),
    ),
  ),
  SPHERE: written(fc.oneof(takes('integer', [8, 16, 24, 32]), laws), fc.boolean(), sphereOf),
  FLAC: written(takes('integer', [8, 16, 24]), fc.constant(null), flacOf),
}
const RAW = written(takes('integer', [16], 1), fc.boolean(), samplesOf)

/** Most faults lie in a header. */
const damage = fc.record({
  changes: fc.array(
    fc.tuple(fc.oneof(fc.nat(60), fc.nat(170), fc.nat()), fc.constantFrom(0, 1, 0x39, 0x7f, 0x80, 0xff)),
    { maxLength: 4 },
  ),
  keptShare: fc.oneof(fc.constant(1), fc.double({ min: 0, max: 1, noNaN: true })),
})

describe.each(Object.entries(FILES))('%s', (_, files) => {
  it('gives back what was written, whole or in part, whatever its name', async () => {
    const roundTrip = fc.asyncProperty(files, fc.nat(60), async ({ take, bytes }, startSample) => {
      const path = save(bytes, '.wav')
      const { sampleRate, notes, start } = await probeAudio(path, { startSeconds: () => 1 })
      expect({ sampleRate, notes }).toEqual({ sampleRate: take.rate, notes: [] })
      expect(start.map((samples) => [...samples])).toEqual(valuesOf(take))
      const { channels } = await readAudio(path, { startSample, endSample: startSample + 20 })
      expect(channels.map((samples) => [...samples])).toEqual(
        valuesOf(take).map((values) => values.slice(startSample, startSample + 20)),
      )
    })
    await fc.assert(roundTrip, { seed: 1, numRuns: 80 })
  })
})

it.each(Object.entries({ ...FILES, headerless: RAW }))(
  'a damaged %s file gives a sound or a reason, and takes little memory',
  async (name, files) => {
    const allocate = vi.mocked(limits.allocateChannels)
    allocate.mockClear()
    const survives = fc.asyncProperty(files, damage, async (file, { changes, keptShare }) => {
      const bytes = Buffer.from(file.bytes)
      for (const [index, byte] of changes) bytes[index % bytes.length] = byte
      const path = save(
        bytes.subarray(0, Math.round(keptShare * bytes.length)),
        name === 'headerless' ? '.d16' : '',
      )
      const found = await probeAudio(path, { startSeconds: () => 60 }).catch((error: unknown) => {
        expect(error).toBeInstanceOf(UserError)
      })
      if (!found) return
      const { channels } = await readAudio(found)
      expect(channels.map(({ length }) => length)).toEqual(Array(found.channelCount).fill(found.sampleCount))
      expect(channels.every((samples) => samples.every((value) => Math.abs(value) <= 1))).toBe(true)
    })
    await fc.assert(survives, { seed: 2, numRuns: 250 })
    const mostSamples = Math.max(...allocate.mock.calls.map(([info, length]) => info.channelCount * length))
    expect(mostSamples).toBeGreaterThan(0)
    expect(mostSamples).toBeLessThan(10_000_000)
  },
)

const TAKE: Take = { coding: 'integer', bits: 16, rate: 8000, channels: [Array(50).fill(0x1234)] }
const LAW: Take = { ...TAKE, coding: 'mu-law', bits: 8, channels: [[0, 0x80]] }

it.each([
  ['an AIFF that was cut off', aiffOf(TAKE).subarray(0, -20), 40, 1],
  ['a SPHERE that was cut off', sphereOf(TAKE, false).subarray(0, -20), 40, 1],
  ['a SPHERE whose count is too small', sphereOf(TAKE, false, { sample_count: 7 }), 50, 1],
  ['a SPHERE with padding', Buffer.concat([sphereOf(TAKE, false), Buffer.alloc(412)]), 50, 0],
  ['a SPHERE like TIMIT, with no coding', sphereOf(TAKE, false, { sample_coding: null }), 50, 0],
  [
    'a SPHERE with its law as byte format',
    sphereOf(LAW, false, { sample_coding: null, sample_byte_format: 'mu-law' }),
    2,
    0,
  ],
])('reads %s', async (_, bytes, sampleCount, notes) => {
  expect(await probeAudio(save(bytes))).toMatchObject({ sampleCount, notes: { length: notes } })
})

it.each([
  [
    sphereOf(TAKE, false, { sample_coding: 'pcm,embedded-shorten-v2.00' }),
    /compressed \(shorten\).*sph2pipe/,
  ],
  [sphereOf(TAKE, false, { sample_byte_format: 'shortpack-v0' }), /compressed \(shortpack\)/],
  [sphereOf(TAKE, false).fill('ajkg\x02', 1024, 1029), /compressed \(shorten\)/],
  [sphereOf(TAKE, false, { sample_byte_format: null }), /no sample_byte_format/],
  [sphereOf(TAKE, false, { sample_rate: null }), /no sample_rate/],
  [aiffOf(TAKE, 'ima4'), /compressed \(ima4\).*ffmpeg/],
])('refuses kind %# by name', async (bytes, message) => {
  await expect(probeAudio(save(bytes))).rejects.toThrow(message)
})
