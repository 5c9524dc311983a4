import { readFileSync, rmSync } from 'node:fs'
import { basename, join } from 'node:path'
import { describe, expect, test } from 'vitest'
import type { ImportReport } from '../../../common/api/outputs.ts'
import { encodePcm16, encodeWav } from '../../audio/write-audio.ts'
import { glottalTrackOf } from '../../glottis/glottal-track.ts'
import { quietJob } from '../../jobs/job.ts'
import { buildVoice } from '../../voice/build-voice.ts'
import { locateRecording, readChannels } from '../recordings.ts'
import { htkOf, VOICE_HZ, voiceOf, wavOf, workbench } from '../test-support.ts'
import { listUtterances } from '../utterances.ts'
import { importCorpus } from './import-corpus.ts'

const PHONES = 'sil:100 n:100 a:200 sil:100'
const { speech, lx } = voiceOf(PHONES)
const wav = (channels: Float32Array[], sampleRate = 16_000) => encodeWav({ sampleRate, channels })
const [SPEECH, LX] = [wav([speech]), wav([lx])]

const reasons = ({ skipped }: ImportReport) =>
  Object.fromEntries(skipped.map(({ file, reason }) => [basename(file), reason]))
const summary = ({ project }: ReturnType<typeof workbench>) =>
  listUtterances(project).map(({ stem, hasLx, phones }) => `${stem}${hasLx ? ' + Lx' : ''} ${phones}`)

describe('audio without a header', () => {
  test('needs its rate once, and is read the same way from then on', async () => {
    const { put, importAll, project, utterance } = workbench()
    put({ 'a.RAW': Buffer.from(encodePcm16(speech)).swap16() })
    expect(reasons(await importAll())).toEqual({ 'a.RAW': expect.stringMatching(/--raw-rate/) })
    await importAll({ rawRateHz: 8000 })
    expect(reasons(await importAll())).toEqual({})
    const { id, annotation } = utterance('a')
    expect(annotation).toMatchObject({ sampleRate: 8000, sampleCount: speech.length })
    const [read] = await readChannels(await locateRecording(project, id))
    expect(encodePcm16(read!)).toEqual(encodePcm16(speech))
  })

  test('takes another rate only while there are no corrections to lose', async () => {
    const { put, importAll, utterance, edit } = workbench()
    put({ 'a.pcm': encodePcm16(speech), 'a.lab': htkOf(PHONES) })
    await importAll({ rawRateHz: 8000 })
    await importAll({ rawRateHz: 16_000 })
    edit('a', { type: 'move', tier: 0, index: 1, sample: 1700 })
    expect(reasons(await importAll({ rawRateHz: 8000 }))['a.pcm']).toMatch(/corrections would not fit/)
    expect(utterance('a').annotation.sampleRate).toBe(16_000)
  })
})

test('a corpus of mixed formats and rates builds with the same pitch throughout', async () => {
  const { put, importAll, project, root } = workbench()
  put({
    'a.d16': encodePcm16(speech),
    'b.raw': encodePcm16(voiceOf(PHONES, 8000).speech),
    'c.wav': wavOf(PHONES, 44_100),
    'c.egg': wav([voiceOf(PHONES, 11_025).lx], 11_025),
  })
  for (const stem of 'abc') put({ [`${stem}.lab`]: htkOf(PHONES) })
  await importAll({ rawRateHz: 8000 })
  expect((await buildVoice(project, join(root, 'voice'), quietJob)).utterances).toBe(3)
  for (const stem of 'abc') {
    const vowel = /^a\s+200\s+\d+\s+(\d+)/m.exec(
      readFileSync(join(root, 'voice', 'pho', `${stem}.pho`), 'utf8'),
    )
    expect(Math.abs(Number(vowel?.[1]) - VOICE_HZ), stem).toBeLessThan(3)
  }
})

describe('Lx in its own file', () => {
  test('is paired by any of its names, as are labels named after the take', async () => {
    const bench = workbench()
    const labels = htkOf(PHONES)
    bench.put({
      ...{ 'a.wav': SPEECH, 'a.EGG': LX, 'a.lab': labels },
      ...{ 'b.wav': SPEECH, 'lx/b.lar': encodePcm16(lx), 'b_AUD.lab': labels },
      ...{ 'c_AUD.wav': SPEECH, 'c_EGG.wav': LX, 'c.lab': labels },
      ...{ 'd_aud.wav': SPEECH, 'd_egg.WAV': LX, 'd_aud.lab': labels },
    })
    const report = await bench.importAll()
    expect([report.imported.length, report.skipped]).toEqual([12, []])
    expect(summary(bench)).toEqual(['a + Lx 2', 'b + Lx 2', 'c_AUD + Lx 2', 'd_aud + Lx 2'])
  })

  test('gives the closures, at another rate and length', async () => {
    const { put, importAll, project, utterance } = workbench()
    const longer = voiceOf(`${PHONES} sil:500`, 44_100)
    put({ 'a.wav': SPEECH, 'a.egg': wav([longer.lx], 44_100) })
    expect((await importAll()).warnings).toEqual([expect.stringMatching(/lasts 0.50 s and the Lx 1.00 s/)])
    const track = await glottalTrackOf(project, utterance('a').id, { startSample: 0, endSample: 8000 })
    expect(track.lx).not.toBeNull()
    for (const closure of longer.closures.slice(1, -1)) {
      const heard = (closure * 16_000) / 44_100 + track.lx!.delaySamples
      expect(Math.min(...track.closureSamples.map((found) => Math.abs(found - heard)))).toBeLessThan(4)
    }
  })

  test('may come before its speech or after it', async () => {
    const bench = workbench()
    bench.put({ 'early/a_EGG.wav': LX, 'early/b.wav': SPEECH, 'late/a_AUD.wav': SPEECH, 'late/b.egg': LX })
    const importFolder = (name: string) =>
      importCorpus(bench.project, [join(bench.inputs, name)], { lx: 'detect' }, quietJob)
    expect(reasons(await importFolder('early'))).toEqual({ 'a_EGG.wav': expect.stringMatching(/no speech/) })
    await importFolder('late')
    expect(summary(bench)).toEqual(['a_AUD + Lx 0', 'b + Lx 0'])
  })

  test('is not seen in speech, or in speech with Lx, whose name ends in egg', async () => {
    const bench = workbench()
    bench.put({ 'fried.wav': SPEECH, 'fried_egg.wav': SPEECH, 'fried_egg.lab': htkOf(PHONES) })
    bench.put({ 'boiled.wav': SPEECH, 'boiled_egg.wav': wavOf('a:900') })
    bench.put({ 'raw_egg.wav': SPEECH, 'test_egg.wav': wav([lx, speech]), 'both.egg': wav([lx, speech]) })
    await bench.importAll()
    expect((await bench.importAll()).warnings.join()).not.toMatch(/taken as Lx/)
    expect(summary(bench)).toEqual([
      'boiled 0',
      'boiled_egg 0',
      'both + Lx 0',
      'fried 0',
      'fried_egg 2',
      'raw_egg 0',
      'test_egg + Lx 0',
    ])
  })

  test('needs a rate if it has no header and not as many samples as the speech', async () => {
    const bench = workbench()
    bench.put({ 'a.wav': SPEECH, 'a.lar': encodePcm16(voiceOf(PHONES, 8000).lx) })
    expect(reasons(await bench.importAll())).toEqual({ 'a.lar': expect.stringMatching(/--raw-rate/) })
    await bench.importAll({ rawRateHz: 8000 })
    expect(summary(bench)).toEqual(['a + Lx 0'])
  })

  test('is not given to the namesake of its speech', async () => {
    const bench = workbench()
    bench.put({ 'one/a.wav': SPEECH, 'two/a.wav': wavOf('a:500'), 'two/a.egg': LX })
    expect(reasons(await bench.importAll())['a.egg']).toMatch(/Its speech, .*, was not imported/)
    expect(summary(bench)).toEqual(['a 0'])
  })

  test('stays off once turned off, and is named when it goes missing', async () => {
    const bench = workbench()
    bench.put({ 'a.wav': SPEECH, 'a.egg': LX })
    await bench.importAll({ lx: 'none' })
    bench.put({ 'b.wav': SPEECH, 'b.egg': LX })
    await bench.importAll()
    expect(summary(bench)).toEqual(['a 0', 'b + Lx 0'])
    rmSync(join(bench.inputs, 'b.egg'))
    await expect(locateRecording(bench.project, bench.utterance('b').id)).rejects.toThrow(/b\.egg is missing/)
  })
})
