import { readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { apiOn } from '../api/test-support.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { cancelledAt, htkOf, voiceOf, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { addVoice } from '../speak/voice-list.ts'
import { buildVoice } from '../voice/build-voice.ts'
import { createTest } from './create-test.ts'
import { listTests } from './tests.ts'

const SENTENCES = ['n a', 'm a', 'n a m a']
const WAV_HEADER_BYTES = 44

/** The slow voice is told by its length. It was recorded more quietly, and it alone has an "i". */
async function twoVoices() {
  const [bench, other] = [workbench(), workbench()]
  await bench.add({ u: 'sil:100 n:80 a:120 m:80 a:120 sil:100', v: 'sil:100 m:80 a:120 n:80 a:120 sil:100' })
  const phones = 'sil:100 n:240 a:360 m:240 a:360 i:100 sil:100'
  const channels = [voiceOf(phones).speech.map((sample) => sample / 10)]
  other.put({ 'u.wav': encodeWav({ sampleRate: 16_000, channels }), 'u.lab': htkOf(phones) })
  await other.importAll()
  const voices = [join(bench.root, 'quick'), join(bench.root, 'slow')]
  await buildVoice(bench.project, voices[0], quietJob)
  await buildVoice(other.project, voices[1], quietJob)
  addVoice(bench.project, voices[1])
  const { post } = await apiOn(bench.project)
  const design = {
    name: 'Test',
    kind: 'scores',
    voices,
    source: { text: SENTENCES.join('\n') },
    sentences: 20,
  }
  return {
    ...bench,
    voices,
    ask: async (route, input) => (await post(`listening/${route}`, input)).body,
    make: (changes = {}, job = quietJob) => createTest(bench.project, { ...design, ...changes }, job),
  }
}

function samplesOf(wavBase64: string): number[] {
  const bytes = Uint8Array.from(Buffer.from(wavBase64, 'base64').subarray(WAV_HEADER_BYTES))
  return [...new Int16Array(bytes.buffer)].map((sample) => sample / 2 ** 15)
}
const soundingSeconds = (wav: string) => samplesOf(wav).filter((sample) => sample !== 0).length / 16_000
/** The quick voice's longest sentence lasts 0.4 s, and the slow one's shortest 0.6 s. */
const isSlow = (wav: string) => soundingSeconds(wav) > 0.5

test('a sitting names no voice, can be resumed, and its scores go to the voices that were heard', async () => {
  const { make, ask, voices, root } = await twoVoices()
  const { id: testId, trials } = await make()
  for (const voice of voices) rmSync(voice, { recursive: true })
  const sitting = await ask('join', { testId, name: '=Mi Na' })
  expect(sitting).toEqual({ listenerId: 1, name: '=Mi Na', kind: 'scores', answers: Array(6).fill(null) })

  const given = []
  for (let position = 0; position < trials; position++) {
    const { wavsBase64, ...rest } = await ask('trial', { listenerId: 1, position })
    expect([wavsBase64.length, rest]).toEqual([1, {}])
    given.push(isSlow(wavsBase64[0]) ? 2 : 5)
    for (const answer of [3, given.at(-1)]) await ask('answer', { listenerId: 1, position, answer })
    const { answers } = await ask('join', { testId, name: '=mi  NA' })
    expect(answers).toEqual([...given, ...Array(trials - given.length).fill(null)])
  }
  expect(await ask('answer', { listenerId: 1, position: 0, answer: 0 })).toEqual({
    error: 'The answer must be one of 1, 2, 3, 4, 5.',
  })
  expect(await ask('results', { testId })).toMatchObject({
    voices: [
      { voice: 'quick', mean: 5, n: 3, counts: [0, 0, 0, 0, 3], bySentence: [5, 5, 5] },
      { voice: 'slow', mean: 2, n: 3, counts: [0, 3, 0, 0, 0], bySentence: [2, 2, 2] },
    ],
    pairs: [{ first: 'quick', mean: 3, signTest: { forFirst: 3, forSecond: 0, p: expect.closeTo(2 / 8) } }],
  })

  const file = join(root, 'out', 'answers.csv')
  await ask('export', { testId, table: 'answers', file })
  const [header, ...rows] = readFileSync(file, 'utf8').trim().split('\r\n')
  expect(header).toBe('listener,trial,sentence,text,voice,score,answered_at')
  expect(rows).toEqual(
    given.map((score, at) =>
      expect.stringMatching(`^'=Mi Na,${at + 1},[123],[nma ]+,${score === 2 ? 'slow' : 'quick'},${score},20`),
    ),
  )
  expect(await ask('export', { testId, table: 'answers', file })).toEqual({ file })
  expect((await ask('export', { testId, table: 'summary', file })).error).toMatch(/is there already/)
})

test('a preference goes to the voice, on whichever side it was played', async () => {
  const { make, ask, root, project } = await twoVoices()
  const { id: testId } = await make({ kind: 'preference' })
  const choosers = {
    likesSlow: (wavs) => 1 + wavs.findIndex(isSlow),
    alsoLikesSlow: (wavs) => 1 + wavs.findIndex(isSlow),
    indifferent: () => 0,
  }
  for (const [name, choose] of Object.entries(choosers)) {
    const { listenerId } = await ask('join', { testId, name })
    for (const position of [0, 1, 2]) {
      const { wavsBase64 } = await ask('trial', { listenerId, position })
      await ask('answer', { listenerId, position, answer: choose(wavsBase64) })
    }
  }
  const { file } = await ask('export', { testId, table: 'summary', file: join(root, 'summary.csv') })
  // None of three has the upper limit 1 - ∛0.025.
  expect(readFileSync(file, 'utf8').split('\r\n')[1]).toBe('share,quick,slow,6,0,0,0.7076,0,3,0.25,0,3,6')

  await ask('remove-listener', { listenerId: 1 })
  expect((await ask('results', { testId })).pairs[0].votes).toEqual({ first: 0, neither: 3, second: 3 })
  await ask('delete', { testId })
  for (const table of ['listening_tests', 'listening_stimuli', 'listeners', 'listening_trials'])
    expect(project.all(`SELECT 1 FROM ${table}`)).toEqual([])
  expect((await ask('trial', { listenerId: 2, position: 0 })).error).toMatch(/has been deleted/)
})

test('a quiet voice is played as loud as another', async () => {
  const { make, ask } = await twoVoices()
  const { id: testId } = await make()
  for (const voice of [0, 1]) {
    const { wavBase64 } = await ask('stimulus', { testId, voice, sentence: 2 })
    const energy = samplesOf(wavBase64).reduce((total, sample) => total + sample ** 2, 0)
    expect(10 * Math.log10(energy / 16_000 / [0.4, 1.2][voice])).toBeCloseTo(-26, 0)
  }
})

test('sentences are drawn from those that every voice can say, and a failure stores nothing', async () => {
  const { make, voices, root, project } = await twoVoices()
  await expect(make({ voices: [voices[0], voices[0]] })).rejects.toThrow(/two voices or more/)
  await expect(make({ source: { text: ' \n' } })).rejects.toThrow(/The text is empty/)
  await expect(make({ source: { text: 'm a i' } })).rejects.toThrow(/quick: The voice has no phone "i"/)
  await expect(make({}, cancelledAt('Speaking'))).rejects.toThrow()
  expect(listTests(project)).toEqual([])

  const file = join(root, 'text.txt')
  writeFileSync(file, '\ufeffn a\r\nm a i\r\n\r\nn a\r\nm a\r\n', 'utf16le')
  expect(await make({ source: { file } })).toMatchObject({
    sentences: ['n a', 'm a'],
    warnings: [expect.stringMatching(/^Left out\. Line 2: quick: The voice has no phone "i"/)],
  })
  expect((await make({ sentences: 2 })).sentences).toHaveLength(2)

  await buildVoice(project, join(root, 'again'), quietJob)
  expect((await make({ voices: [voices[0], join(root, 'again')], source: 'corpus' })).sentences).toEqual([
    'u',
    'v',
  ])
})
