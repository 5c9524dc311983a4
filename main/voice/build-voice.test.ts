import Database from 'better-sqlite3'
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { setThresholds } from '../breaks/grading.ts'
import { cancelledAt, htkOf, VOICE_HZ, wavOf, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { buildVoice, lastBuildOf } from './build-voice.ts'

const STUDENT = 'sil:200 a:160 sil:200 h:50 a:70 K:60 S:90 E:80 O:110 sil:300'

async function built(utterances = { student: STUDENT }, sampleRate = 16_000) {
  const bench = workbench()
  await bench.add(utterances, sampleRate)
  setThresholds(bench.project, [100, 300])
  const voice = join(bench.root, 'voice')
  const build = (job = quietJob) => buildVoice(bench.project, voice, job)
  return {
    ...bench,
    voice,
    build,
    report: await build(),
    pho: (stem) =>
      readFileSync(join(voice, 'pho', `${stem}.pho`), 'utf8')
        .trimEnd()
        .split('\n')
        .map((line) => line.split(' ')),
    units() {
      const db = new Database(join(voice, 'units.db'), { readonly: true })
      const rows = db.prepare('SELECT * FROM units JOIN unit_audio ON unit_id = id ORDER BY id').all()
      db.close()
      return rows
    },
  }
}

function contents(folder) {
  const files = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) =>
    entry.isFile(),
  )
  return Object.fromEntries(
    files.map(({ parentPath, name }) => [
      join(parentPath, name),
      readFileSync(join(parentPath, name), 'base64'),
    ]),
  )
}

test("ETRI's symbols are recognised, and 학생 gets the paper's names in units.db", async () => {
  const { report, units } = await built()
  expect(report).toMatchObject({ units: 7, unitTypes: 7, diphones: 9, phoneSet: 'etri', warnings: [] })
  expect(
    units()
      .slice(1)
      .map((unit) => unit.name),
  ).toEqual(['#3h0a', 'h0a0K', 'a0K0S', 'K0S0E', 'S0E1O', 'E0O4#'])
})

test.each([16_000, 44_100])(
  'a unit recorded at %i Hz has its length, pitch and pitch marks at 16 kHz',
  async (sampleRate) => {
    const [before, unit] = (await built(undefined, sampleRate)).units().slice(3)
    expect(unit).toMatchObject({ phone: 'S', start_sample: 740 * 16, end_sample: 830 * 16, duration_ms: 90 })
    for (const hz of [unit.pitch_start_hz, unit.pitch_mean_hz, unit.pitch_end_hz])
      expect(Math.abs(hz - VOICE_HZ)).toBeLessThan(2)

    const marks = [...new Int32Array(new Uint8Array(unit.pitch_marks).buffer)]
    expect(marks.length).toBeOneOf([11, 12])
    expect(marks[0]).toBeLessThan(128)
    for (const [at, mark] of marks.slice(1).entries())
      expect(Math.abs(mark - marks[at] - 128)).toBeLessThanOrEqual(1)

    expect(unit.cepstrum_start).toHaveLength(12 * 4)
    expect([unit.cepstrum_start, unit.energy_start_db]).toEqual([before.cepstrum_end, before.energy_end_db])
  },
)

test("a unit's audio is the recording's own, with 20 ms on each side", async () => {
  const unit = (await built()).units()[4]
  expect(unit.samples.equals(wavOf(STUDENT).subarray(44 + 720 * 32, 44 + 850 * 32))).toBe(true)
})

test('a .pho has the real durations and few points, and a moved boundary shows in the next build', async () => {
  const { pho, edit, build, units, project } = await built()
  const durations = () =>
    pho('student')
      .map(([symbol, ms]) => `${symbol}:${ms}`)
      .join(' ')
  expect(durations()).toBe(STUDENT.replaceAll('sil', '_'))
  const pitches = pho('student').flatMap((fields) => fields.slice(2).filter((_, at) => at % 2 === 1))
  expect(pitches.length).toBeOneOf([2, 3, 4])
  for (const hz of pitches) expect(Math.abs(hz - VOICE_HZ)).toBeLessThanOrEqual(3)

  expect(lastBuildOf(project).isStale).toBe(false)
  edit('student', { type: 'move', tier: 0, index: 4, sample: 630 * 16 })
  expect(lastBuildOf(project).isStale).toBe(true)
  await build()
  expect(durations()).toContain('h:70 a:50')
  expect(units()[1].duration_ms).toBe(70)
  expect(lastBuildOf(project).isStale).toBe(false)
  rmSync(join(lastBuildOf(project).folder, 'units.db'))
  expect(lastBuildOf(project).isStale).toBe(true)
})

test('the same project builds the same bytes, and a cancelled build leaves the last one whole', async () => {
  const { voice, build, edit } = await built({ student: STUDENT, other: 'sil:200 a:200 sil:200' })
  const first = contents(voice)
  await build()
  expect(contents(voice)).toEqual(first)
  edit('student', { type: 'relabel', tier: 0, index: 1, label: 'i' })
  await expect(build(cancelledAt('Analysing recordings'))).rejects.toThrow(/abort/i)
  expect(contents(voice)).toEqual(first)
})

test("a rebuild removes its own stale files, and nobody else's", async () => {
  const { voice, build, edit } = await built()
  writeFileSync(join(voice, 'WAV', 'mine.d16'), 'x')
  edit('student', { type: 'relabel', tier: 0, index: 3, label: 's' })
  await build()
  expect(['h-a.d16', 's-a.d16', 'mine.d16'].map((name) => existsSync(join(voice, 'WAV', name)))).toEqual([
    false,
    true,
    true,
  ])
})

test("a build does not write over a file that is somebody else's", async () => {
  const { voice, build, edit } = await built()
  writeFileSync(join(voice, 'WAV', 's-a.d16'), 'mine')
  const before = contents(voice)
  edit('student', { type: 'relabel', tier: 0, index: 3, label: 's' })
  await expect(build()).rejects.toThrow(/s-a\.d16 is in the way/)
  expect(contents(voice)).toEqual(before)
})

test('a missing recording is named and left out; with none, or no labels, the build fails', async () => {
  const { inputs, build, root, project } = await built({ student: STUDENT, other: 'sil:200 a:200 sil:200' })
  rmSync(join(inputs, 'student.wav'))
  expect(await build()).toMatchObject({
    units: 1,
    diphones: 2,
    warnings: [expect.stringMatching(/student\.wav is missing/)],
  })
  expect(lastBuildOf(project).isStale).toBe(true)
  rmSync(join(inputs, 'other.wav'))
  await expect(build()).rejects.toThrow(/None of the recordings/)
  await expect(buildVoice(workbench().project, join(root, 'none'), quietJob)).rejects.toThrow(
    /No utterance has phone labels/,
  )
  expect(existsSync(join(root, 'none'))).toBe(false)
})

test.each([4, 60])('a silent recording of %i phones is reported as having no pitch', async (phoneCount) => {
  const { put, importAll, project, root } = workbench()
  put({ 'mute.wav': wavOf(`sil:${50 * phoneCount}`), 'mute.lab': htkOf('a:50 '.repeat(phoneCount).trim()) })
  await importAll()
  const { warnings } = await buildVoice(project, join(root, 'voice'), quietJob)
  expect(warnings).toContain('mute: No pitch was found in it.')
})
