import fc from 'fast-check'
import { expect, it } from 'vitest'
import { UnknownRateError } from '../../common/errors.ts'
import { inTheMiddle, syntheticVoice } from '../signal/synthetic-voice.ts'
import { probeAudio, readAudio } from './read-audio.ts'
import { useScratchFiles } from './test-support.ts'
import { samplesOf, sphereOf, valuesOf, type Take } from './test-writers.ts'

const save = useScratchFiles()

function spoken(hz = 120, peak = 8000): Take {
  const speech = syntheticVoice(0.4, 16_000, inTheMiddle(hz)).speech.subarray(3000)
  return {
    coding: 'integer',
    bits: 16,
    rate: 16_000,
    channels: [[...speech].map((value) => Math.round(2 * peak * value) || 0)],
  }
}
const TAKE = spoken()
const BYTES = samplesOf(TAKE, false)
const notesOf = async (bytes: Buffer) => (await probeAudio(save(bytes, '.d16'))).notes.join()

it('gives back faint or loud speech in either byte order, and says if it is big-endian', async () => {
  const voices = fc.tuple(fc.integer({ min: 70, max: 400 }), fc.constantFrom(40, 300, 5000, 32_000))
  const roundTrip = fc.asyncProperty(voices, fc.boolean(), async ([hz, peak], isBig) => {
    const take = spoken(hz, peak)
    const file = await probeAudio(save(samplesOf(take, isBig), '.PCM'), { rawRateHz: 22_050 })
    expect(file.notes).toEqual(isBig ? [expect.stringMatching(/big-endian/)] : [])
    const { sampleRate, channels } = await readAudio(file)
    expect([sampleRate, [...channels[0]!]]).toEqual([22_050, valuesOf(take)[0]])
  })
  await fc.assert(roundTrip, { seed: 1, numRuns: 24 })
})

it('reads .d16 at 16 kHz whatever rate is given, and asks for the rate of any other', async () => {
  expect((await probeAudio(save(BYTES, '.D16'), { rawRateHz: 8000 })).sampleRate).toBe(16_000)
  const refusal = probeAudio(save(BYTES, '.raw'))
  await expect(refusal).rejects.toThrow(UnknownRateError)
  await expect(refusal).rejects.toThrow(/--raw-rate/)
  await expect(probeAudio(save(BYTES, '.raw'), { rawRateHz: 16 })).rejects.toThrow(/not 16 Hz/)
})

it('is not misled by eight bits widened to sixteen, or by samples that start like an MP3', async () => {
  const widened = { ...TAKE, channels: [TAKE.channels[0]!.map((value) => value & ~0xff)] }
  expect(await notesOf(samplesOf(widened, false))).toBe('')
  expect(await notesOf(Buffer.concat([Buffer.from([0xff, 0xfb, 0x90, 0xfb]), BYTES]))).toBe('')
})

it('keeps the usual byte order where a few samples are all the evidence', async () => {
  expect((await probeAudio(save(Buffer.from([0, 1, 0, 2, 0, 3, 1, 4]), '.d16'))).raw?.littleEndian).toBe(true)
})

it('names an odd length, and what is not one channel of 16 bits', async () => {
  expect(await notesOf(BYTES.subarray(0, -1))).toMatch(/odd number of bytes/)
  const values = TAKE.channels[0]!
  const others: Take[] = [
    { ...TAKE, channels: [values, values.map((value) => -value)] },
    { ...TAKE, coding: 'float', bits: 32, channels: valuesOf(TAKE) },
    { ...TAKE, bits: 24, channels: [values.map((value) => 251 * value)] },
    { ...TAKE, bits: 8, channels: [values.map((value) => value >> 7)] },
  ]
  for (const other of others)
    expect(await notesOf(samplesOf(other, false)), `${other.bits} bits`).toMatch(/does not look like/)
})

it('goes by a header where there is one, and refuses text and archives', async () => {
  expect(await probeAudio(save(sphereOf({ ...TAKE, rate: 8000 }, true), '.d16'))).toMatchObject({
    sampleRate: 8000,
    raw: null,
    notes: [expect.stringMatching(/has a header/)],
  })
  for (const text of [
    Buffer.from('0 100 가\r\n'),
    Buffer.from('\ufeff0 100 가', 'utf16le'),
    Buffer.from('a b\n', 'utf16le').swap16(),
  ])
    await expect(probeAudio(save(text, '.raw'))).rejects.toThrow(/It is text/)
  await expect(probeAudio(save(Buffer.from('PK\x03\x04\0\0'), '.egg'))).rejects.toThrow(/archive/)
})
