import { rmSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { closuresIn } from '../../common/closures.ts'
import { clamp } from '../../common/numbers.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { cancelledAt, htkOf, voiceOf, workbench } from '../corpus/test-support.ts'
import { storeCorrection } from '../glottis/corrections.ts'
import { glottalTrackOf } from '../glottis/glottal-track.ts'
import { quietJob } from '../jobs/job.ts'
import { seededNoise } from '../signal/synthetic-voice.ts'
import { checkCorpus } from './check-corpus.ts'

const RATE = 16_000
const PHONES = 'sil:300 m:100 a:200 sil:300'
const wav = (...channels: Float32Array[]) => encodeWav({ sampleRate: RATE, channels })

test('what a person has settled is not listed, and a small corpus is ranked without a model', async () => {
  const { project, add, edit, utterance } = workbench()
  await add({ open: PHONES, partly: PHONES, done: PHONES })
  edit('partly', { type: 'confirm', tier: 0, index: 1 })
  edit('partly', { type: 'move', tier: 0, index: 2, sample: 6000 })
  edit('done', { type: 'setDone', done: true })

  const findings = await checkCorpus(project, quietJob)
  const samplesOf = (stem: string) =>
    findings.suspects
      .filter(({ utteranceId }) => utteranceId === utterance(stem).id)
      .map(({ sample }) => sample)
  expect(['open', 'partly', 'done'].map((stem) => samplesOf(stem).sort())).toEqual([
    [4800, 6400, 9600],
    [9600],
    [],
  ])
  expect(findings.faults).toEqual([])
  expect(findings.warnings).toEqual([expect.stringMatching(/too little labelled speech/)])
  expect(await checkCorpus(project, quietJob)).toEqual(findings)
  await expect(checkCorpus(project, cancelledAt('Listening to recordings'))).rejects.toThrow(/abort/)
})

test('each faulty recording is flagged, and stops no other', async () => {
  const { project, put, importAll, inputs, utterance } = workbench()
  const { speech } = voiceOf(PHONES)
  put({
    'sound.wav': wav(speech),
    'clipped.wav': wav(speech.map((value) => clamp(4 * value, -1, 1))),
    'silent.wav': wav(new Float32Array(speech.length)),
    'hiss.wav': wav(seededNoise(speech.length, 0.01)),
    'dropout.wav': wav(voiceOf('sil:300 a:300 sil:1200').speech),
    'dropout.lab': htkOf('sil:300 a:300 m:500 a:500 sil:200'),
    'lost.wav': wav(speech.map((value) => value / 2)),
    'lost.lab': htkOf(PHONES),
  })
  await importAll()
  rmSync(join(inputs, 'lost.wav'))

  const { faults, suspects } = await checkCorpus(project, quietJob)
  const fault = (stem: string, kind: string, text: RegExp) =>
    expect.objectContaining({ utteranceId: utterance(stem).id, kind, text: expect.stringMatching(text) })
  expect(faults).toEqual([
    fault('clipped', 'clipping', /samples are clipped, worst at 0\.[3-5]/),
    fault('dropout', 'dead-speech', /silent from 0\.6\d to 1\.60 s/),
    fault('hiss', 'dead-speech', /only steady noise, at -45 dB/),
    fault('lost', 'unreadable', /lost\.wav is missing/),
    fault('silent', 'dead-speech', /is silent/),
  ])
  expect(suspects.filter(({ utteranceId }) => utteranceId === utterance('lost').id)).toHaveLength(3)
})

test('voicing comes from Lx, as a person corrected it, and a dead Lx is flagged', async () => {
  const { project, put, importAll, utterance } = workbench()
  const { speech, lx } = voiceOf(PHONES)
  put({
    'live.wav': wav(speech, lx),
    'live.lab': htkOf('sil:300 s:100 a:200 sil:300'),
    'dead.wav': wav(speech, seededNoise(lx.length, 1e-4)),
  })
  await importAll({ lx: 2 })
  const { id } = utterance('live')
  const reasonsAtVowel = async () => {
    const { suspects, faults } = await checkCorpus(project, quietJob)
    expect(faults).toMatchObject([{ utteranceId: utterance('dead').id, kind: 'dead-lx' }])
    return suspects.find(({ right }) => right === 'a')!.reasons.map(({ text }) => text)
  }
  const fricative = { startSample: 0, endSample: 7400 }
  const { closureSamples } = await glottalTrackOf(project, id, fricative)
  storeCorrection(project, id, { remove: closuresIn(closureSamples, fricative), add: [] })
  expect((await reasonsAtVowel())[0]).toMatch(/^Voicing in Lx starts 6\d ms after the boundary/)
})

test('a long recording is heard in pieces that keep their times', async () => {
  const { project, put, importAll } = workbench()
  const { speech } = voiceOf('sil:26800 a:400 sil:2000 a:300 sil:500', 8000)
  put({
    'long.wav': encodeWav({ sampleRate: 8000, channels: [speech] }),
    'long.lab': htkOf('sil:26800 a:400 sil:2100 a:200 sil:500'),
  })
  await importAll()
  const { suspects, faults } = await checkCorpus(project, quietJob)
  expect(faults).toEqual([])
  expect(suspects[0]!.sample).toBe(29.3 * 8000)
  expect(suspects[0]!.reasons.map(({ text }) => text).join(' ')).toMatch(
    /Sound starts (9|10)\d ms before the pause ends/,
  )
})
