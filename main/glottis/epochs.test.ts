import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { encodeWav } from '../audio/write-audio.ts'
import { scratchFolder } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { matchClosures } from '../signal/synthetic-lx.ts'
import { findEpochs, type EpochOptions, type Epochs } from './epochs.ts'
import { lxRecording, RATE } from './test-support.ts'

const { speech, lx, closures, heard } = lxRecording({ polarity: -1 })
const silence = new Float32Array(speech.length)

function wav(channels: Float32Array[], sampleRate = RATE): string {
  const path = join(scratchFolder(), 'a.wav')
  writeFileSync(path, encodeWav({ sampleRate, channels }))
  return path
}

const epochs = (path: string, options: Partial<EpochOptions> = {}) =>
  findEpochs(path, { lx: 'detect', ...options }, quietJob)

function expectTimes(found: Epochs, samples: number[]): void {
  const seconds = samples.map((sample) => sample / RATE)
  expect(matchClosures(found.closures, seconds, 0.00025)).toEqual({ hits: samples.length, extra: 0 })
}

test("the Lx channel is found, and times are on its own axis unless the microphone's is asked for", async () => {
  const path = wav([lx, speech])
  const found = await epochs(path)
  expect(found).toMatchObject({ source: 'lx', lxChannel: 1, polarity: -1, delay: expect.closeTo(0.001, 3.4) })
  expectTimes(found, closures)
  expectTimes(await epochs(path, { atMicrophone: true }), heard)
})

test('of two channels that look like Lx, the earlier is taken', async () => {
  const late = lx.map((_, i) => 0.4 * (lx[i - 22] ?? 0))
  expectTimes(await epochs(wav([late, lx])), closures)
  expectTimes(await epochs(wav([lx, late])), closures)
})

test('it says which channel it took as the speech, when none looks like Lx', async () => {
  const { notes } = await epochs(wav([silence, speech]))
  expect(notes[0]).toMatch(/channel 1 is the speech/)
})

test('a file of Lx alone is read as such, told or not', async () => {
  for (const options of [{ lx: 1 }, {}]) expectTimes(await epochs(wav([lx]), options), closures)
})

test('an Lx file may have another rate, and be longer than the speech', async () => {
  const lxFile = wav([lxRecording({ sampleRate: 8000 }).lx], 8000)
  const found = await epochs(wav([speech.subarray(0, RATE)]), { lxFile })
  expectTimes(found, closures)
  expect(found.notes).toEqual([expect.stringMatching(/lasts 1.00 s and the Lx 2.40 s/)])
})

test('the speech takes over where a shorter Lx file ends', async () => {
  const found = await epochs(wav([speech]), { lxFile: wav([lx.subarray(0, 1.5 * RATE)]) })
  expect(found.source).toBe('mixed')
  expect(
    matchClosures(
      found.closures,
      closures.map((closure) => closure / RATE),
      0.0005,
    ).hits,
  ).toBeGreaterThan(closures.length - 4)
})

test('a long recording is joined from its blocks with no closure lost or doubled', async () => {
  const long = lxRecording({}, 14)
  expectTimes(await epochs(wav([long.speech, long.lx])), long.closures)
})

test('it says why the closures come from the speech, or why there are none', async () => {
  const fromSpeech = { source: 'speech', polarity: null, delay: null }
  expect(await epochs(wav([speech]))).toMatchObject({
    ...fromSpeech,
    notes: [expect.stringMatching(/no Lx/)],
  })
  expect(await epochs(wav([speech, silence]), { lx: 2 })).toMatchObject({
    ...fromSpeech,
    notes: [expect.stringMatching(/dead/)],
  })
  expect(await epochs(wav([silence]))).toMatchObject({ closures: [], notes: ['No voicing was found.'] })
})

test('a channel that is not there, and an Lx file with no Lx among its channels, are refused', async () => {
  await expect(epochs(wav([speech, lx]), { lx: 3 })).rejects.toThrow(
    /has 2 channels, so Lx cannot be channel 3/,
  )
  await expect(epochs(wav([speech]), { lxFile: wav([speech, speech]) })).rejects.toThrow(
    /None of the 2 channels/,
  )
})
