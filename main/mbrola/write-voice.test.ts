import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeWav } from '../audio/write-audio.ts'
import { cancelledAt, htkOf, VOICE_HZ, voiceOf, workbench } from '../corpus/test-support.ts'
import { Warnings } from '../corpus/warnings.ts'
import { quietJob } from '../jobs/job.ts'
import { energyDb } from '../signal/energy.ts'
import { seededNoise } from '../signal/synthetic-voice.ts'
import { frameDiphone } from './frames.ts'
import { makeVoice } from './make-voice.ts'
import { encodeVoice } from './voice-format.ts'
import { writeMbrolaVoice } from './write-voice.ts'

const PERIOD = 16_000 / VOICE_HZ

async function corpusOf(...recordings: [phones: string, gain?: number][]) {
  const bench = workbench()
  recordings.forEach(([phones, gain = 1], at) => {
    const speech = voiceOf(phones, 22_050).speech.map((value) => gain * value)
    bench.put({
      [`${at}.wav`]: encodeWav({ sampleRate: 22_050, channels: [speech] }),
      [`${at}.lab`]: htkOf(phones),
    })
  })
  await bench.importAll()
  return bench
}

test('a voice has the layout that MBROLA reads', () => {
  const bytes = encodeVoice({
    sampleRate: 16_000,
    periodSamples: 1,
    diphones: [
      {
        left: 'a',
        right: 'ㅇ',
        boundarySample: 2,
        frameTypes: Uint8Array.of(2, 3, 0),
        samples: Int16Array.of(1, -2, 3, 256),
      },
      {
        left: '_',
        right: '_',
        boundarySample: 1,
        frameTypes: Uint8Array.of(1, 1),
        samples: new Int16Array(3),
      },
    ],
    copies: [{ from: { left: 'a', right: 'ㅇ' }, to: { left: 'e', right: 'n' } }],
    notes: ['hi'],
  })
  const header = '0300 0000 05000000 0e000000 803e 01 01'
  const index = '6100 e3858700 0200 03 04  5f00 5f00 0100 02 03  6100 e3858700 6500 6e00'
  const rest = '4e01  0100 feff 0300 0001 0000 0000 0000  686900'
  expect(bytes.subarray(0, 11).toString()).toBe('MBROLA2.069')
  expect(bytes.subarray(11).toString('hex')).toBe((header + index + rest).replaceAll(' ', ''))
})

test('unvoiced frames are the recording from a period before their first centre, and a sonorant is always voiced', () => {
  const clip = seededNoise(4000, 0.1)
  const row = { left: 's', right: 'a', startSample: 1000, boundarySample: 1300, endSample: 1520 }
  const framed = frameDiphone(clip, row, { leftSound: 'fricative', rightSound: 'vowel' }, () => 0, 100)
  expect([...framed.frameTypes].map((type) => type >> 1)).toEqual([0, 0, 0, 1, 1])
  expect(framed.samples.subarray(0, 400)).toEqual(clip.subarray(950, 1350))
  expect(framed).toMatchObject({ boundarySample: 300, samples: { length: 600 } })

  const paused = frameDiphone(clip, row, { leftSound: 'fricative', rightSound: 'pause' }, () => 200, 50)
  expect([...paused.frameTypes].join('')).toBe('3333330000')
})

test("every diphone keeps MBROLA's limits, however short or long its phones", async () => {
  const { project } = await corpusOf(['a:5000 o:5000 s:4 n:4 i:4 sil:200'])
  const { diphones, copies, periodSamples } = await makeVoice(project, new Warnings(), quietJob)
  expect(periodSamples).toBe(PERIOD)
  expect(copies.map(({ to }) => to)).toEqual([{ left: '_', right: 'a' }])
  const silence = diphones.at(-1)
  expect(silence).toMatchObject({ left: '_', right: '_' })
  expect(diphones).toHaveLength(6)
  for (const { frameTypes, samples, boundarySample } of diphones) {
    const unvoicedRuns = [...frameTypes].join('').match(/[01]+/g)?.length ?? 0
    expect(samples.length).toBe((frameTypes.length + unvoicedRuns) * PERIOD)
    expect(samples.length).toBeLessThanOrEqual(Math.min(32_767, 255 * PERIOD))
    expect(frameTypes.length * PERIOD).toBeLessThan(silence.samples.length)
    expect(boundarySample > 0 && boundarySample < frameTypes.length * PERIOD).toBe(true)
  }
})

test('diphones from a loud and a quiet recording meet at one level', async () => {
  const { project } = await corpusOf(
    ['sil:200 n:200 a:200 sil:200'],
    ['sil:200 m:200 a:200 o:200 sil:200', 0.4],
  )
  const { diphones } = await makeVoice(project, new Warnings(), quietJob)
  const levelsDb = diphones.flatMap(({ left, right, samples }) => {
    const sound = Float32Array.from(samples, (value) => value / 32_768)
    if (left === 'a') return energyDb(sound, 0, PERIOD)
    return right === 'a' ? energyDb(sound, sound.length - PERIOD, sound.length) : []
  })
  expect(levelsDb).toHaveLength(4)
  expect(Math.min(...levelsDb)).toBeGreaterThan(-30)
  expect(Math.max(...levelsDb) - Math.min(...levelsDb)).toBeLessThan(0.5)
})

test('it replaces a voice with the same bytes, and nothing else', async () => {
  const { project, root } = await corpusOf(['sil:200 n:100 a:200 sil:200'])
  const file = join(root, 'new folder', '목소리')
  expect(await writeMbrolaVoice(project, file, quietJob)).toMatchObject({
    diphones: 3,
    borrowed: 0,
    pitchHz: VOICE_HZ,
  })
  const first = readFileSync(file)
  writeFileSync(file, 'MBROLA, an older one')
  await expect(writeMbrolaVoice(project, file, cancelledAt('Choosing diphones'))).rejects.toThrow(/abort/i)
  expect(readFileSync(file, 'utf8')).toBe('MBROLA, an older one')
  await writeMbrolaVoice(project, file, quietJob)
  expect(readFileSync(file).equals(first)).toBe(true)

  writeFileSync(file, 'notes')
  await expect(writeMbrolaVoice(project, file, quietJob)).rejects.toThrow(/not an MBROLA voice/)
  await expect(writeMbrolaVoice(project, root, quietJob)).rejects.toThrow(/is a folder/)
})
