import { execFileSync } from 'node:child_process'
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { isPause } from '../../common/phone-set.ts'
import { DEFAULT_SELECTION } from '../../common/selection.ts'
import { readAudio } from '../audio/read-audio.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { importCorpus } from '../corpus/import/import-corpus.ts'
import { Project } from '../corpus/project.ts'
import { cancelledAt, scratchFolder } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { readLabels } from '../labels/read-labels.ts'
import { buildVoice } from '../voice/build-voice.ts'
import { say } from './say.ts'

const DEMO = join(import.meta.dirname, '..', '..', 'resources', 'demo')
const STEMS = Array.from({ length: 12 }, (_, at) => `demo_${String(at + 1).padStart(3, '0')}`)
const STEM = 'demo_003'

const root = mkdtempSync(join(tmpdir(), 'madi '))
const voice = join(root, 'voice')
afterAll(() => rmSync(root, { recursive: true }))
beforeAll(async () => {
  const project = Project.openOrCreate(join(root, 'project'))
  const files = STEMS.flatMap((stem) => [`${stem}.flac`, `${stem}.TextGrid`].map((name) => join(DEMO, name)))
  await importCorpus(project, files, { lx: 'detect' }, quietJob)
  await buildVoice(project, voice, quietJob)
  project.close()
  // A voice speaks without its project.
  rmSync(join(root, 'project'), { recursive: true })
}, 60_000)

const speak = (input, out, more = {}, job = quietJob) =>
  say({ voice, input, out, selection: DEFAULT_SELECTION, imposes: false, listsUnits: true, ...more }, job)
const toFile = (input, more) => speak(input, { file: join(scratchFolder(), 'out.wav') }, more)
const typed = (text) => ({ kind: 'auto', source: { text } })
const phonesOf = ({ units }) => units.map(({ wantedPhone }) => wantedPhone).join(' ')

function written(name, content) {
  const file = join(scratchFolder(), name)
  writeFileSync(file, content)
  return file
}

describe('a sentence of the corpus', () => {
  const labels = join(DEMO, `${STEM}.TextGrid`)
  const { items } = readLabels(readFileSync(labels), { fileName: labels }).entries[0].tiers.find(
    ({ name }) => name === 'phones',
  )
  const spoken = items.filter(({ label }) => !isPause(label))
  const ownUnits = spoken.map(({ label }, position) => ({ stem: STEM, position, phone: label }))

  test.each([
    ['labels', labels],
    ['pho', join(voice, 'pho', `${STEM}.pho`)],
  ])('picks its own units from its %s, and gives back its recording', async (kind, file) => {
    const speech = await toFile({ kind, files: [file] })
    expect(speech.units).toMatchObject(ownUnits)
    expect(speech.units.filter(({ join }) => join?.cost)).toEqual([])
    const [said] = (await readAudio(speech.files[0].file)).channels
    const [recorded] = (await readAudio(join(DEMO, `${STEM}.flac`))).channels
    expect(said.length).toBe(recorded.length)
    const inPhones = (samples) =>
      spoken.map(({ start, end }) =>
        samples.slice(Math.round(start * 16_000), Math.round(end * 16_000)).join(),
      )
    expect(inPhones(said)).toEqual(inPhones(recorded))
  })

  test('picks them from its bare phone string too', async () => {
    const speech = await toFile(typed(items.map(({ label }) => label).join(' ')))
    expect(speech.units).toMatchObject(ownUnits)
  })
})

describe('text', () => {
  test('is said as it is pronounced, with its words, and a pause at a comma', async () => {
    const speech = await toFile(typed('국물, 같이'))
    expect(phonesOf(speech)).toBe('g u ng m u lc g a ch i')
    expect(speech.units.flatMap(({ word }) => word ?? [])).toEqual(['국물', '같이'])
    const gaps = speech.units.slice(1).map(({ start }, at) => start > speech.units[at].end)
    expect(gaps.flatMap((isGap, at) => (isGap ? at + 1 : []))).toEqual([6])
    expect(speech.units[6]).toMatchObject({ join: null, wanted: expect.stringMatching(/^#[234]g0a$/) })
    const { sampleRate, channels } = await readAudio(speech.files[0].file)
    expect(channels[0].length / sampleRate).toBe(speech.seconds)
  })

  test.skipIf(process.platform === 'win32')('can come through a pipe', async () => {
    const file = join(scratchFolder(), 'pipe')
    execFileSync('mkfifo', [file])
    const [speech] = await Promise.all([toFile({ kind: 'auto', source: { file } }), writeFile(file, '나무')])
    expect(phonesOf(speech)).toBe('n a m u')
  })

  test('gives a file for each line, named by its number, and says which line had nothing', async () => {
    const [file, folder] = [written('lines.txt', '나무\r\n\r\n?!\r\nn a | m u\r\n'), scratchFolder()]
    const speech = await speak({ kind: 'auto', source: { file } }, { folder })
    expect(readdirSync(folder).filter((name) => name.endsWith('.wav'))).toEqual(['0001.wav', '0004.wav'])
    expect(speech.warnings).toEqual([expect.stringMatching(/line 3.*nothing to say/i)])
    expect(speech.units.map(({ wanted }) => wanted).slice(4)).toEqual(['#4n0a', 'n0a1m', 'a1m0u', 'm0u4#'])
  })
})

describe('nothing is written', () => {
  async function refused(input, cause, job) {
    const file = written('out.wav', 'earlier')
    await expect(speak(input, { file }, {}, job)).rejects.toThrow(cause)
    expect(readdirSync(join(file, '..'))).toEqual(['out.wav'])
    expect(readFileSync(file, 'utf8')).toBe('earlier')
  }

  test('if a phone is lacking, which is named with its place', async () => {
    await refused(
      { kind: 'auto', source: { file: written('a.txt', 'n a\nn a zh a\n') } },
      /line 2.*no phone "zh"/i,
    )
    await refused({ kind: 'pho', files: [written('b.pho', '_ 50\nQ 100\n')] }, /b\.pho.*no phone "Q"/)
  })

  test('if there is nothing to say', async () => {
    await refused(typed(' \n'), /text is empty/)
    await refused({ kind: 'pho', files: [written('c.pho', '_ 100\n')] }, /no timed phones, other than pauses/)
    await refused({ kind: 'pho', files: [join(DEMO, `${STEM}.flac`)] }, /It is a recording/)
  })

  test('if it is cancelled', () => refused(typed('n a\nm u'), /abort/i, cancelledAt('Speaking')))

  test('over what is being read', async () => {
    const file = written('a.txt', 'n a')
    for (const out of [file, join(voice, 'units.db')])
      await expect(speak({ kind: 'auto', source: { file } }, { file: out })).rejects.toThrow(
        /would be replaced/,
      )
  })

  test('over a file of another kind, or a recording of the corpus, though over earlier speech', async () => {
    const other = written('project.db', 'SQLite format 3')
    await expect(speak(typed('n a'), { file: other })).rejects.toThrow(/not a WAV file/)
    expect(readFileSync(other, 'utf8')).toBe('SQLite format 3')

    const labels = { kind: 'labels', files: [join(DEMO, `${STEM}.TextGrid`)] }
    const take = Buffer.from(encodeWav({ sampleRate: 16_000, channels: [new Float32Array(800).fill(0.01)] }))
    const file = written(`${STEM}.wav`, take)
    const folder = join(file, '..')
    for (const out of [{ file }, { folder }]) await expect(speak(labels, out)).rejects.toThrow(/recording of/)
    expect(readFileSync(file)).toEqual(take)

    rmSync(file)
    await speak(labels, { folder })
    expect((await speak(labels, { folder })).files).toMatchObject([{ file }])
  })

  test('from what is no voice', async () => {
    const file = join(scratchFolder(), 'out.wav')
    await expect(speak(typed('n a'), { file }, { voice: root })).rejects.toThrow(/has no units\.db/)
    const other = written('units.db', 'not a database, though long enough to have a header. '.repeat(20))
    await expect(speak(typed('n a'), { file }, { voice: other })).rejects.toThrow(
      /not a.*unit database|damaged/,
    )
    expect(existsSync(file)).toBe(false)
  })
})
