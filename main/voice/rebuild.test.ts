import Database from 'better-sqlite3'
import fc from 'fast-check'
import { spawnSync } from 'node:child_process'
import {
  copyFileSync,
  existsSync,
  linkSync,
  readFileSync,
  renameSync,
  rmSync,
  statSync,
  truncateSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { phoneItems } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { setThresholds } from '../breaks/grading.ts'
import { undo } from '../corpus/history.ts'
import { changePhoneSet, startPhoneSetFrom } from '../corpus/phone-set-editing.ts'
import { remarkOn } from '../corpus/remarks.ts'
import { cancelledAt, htkOf, scratchFolder, voiceOf, workbench } from '../corpus/test-support.ts'
import { storeCorrection } from '../glottis/corrections.ts'
import { quietJob } from '../jobs/job.ts'
import { saveEntry } from '../lexicon/edit-lexicon.ts'
import { selectorOf } from '../speak/open-voice.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { buildVoice } from './build-voice.ts'
import { contentOfVoice } from './test-support.ts'

// They share most diphones, so an edit to one moves the choice in others.
const CORPUS = {
  b: 'sil:100 a:60 n:50 i:90 sil:70 m:40 a:120 n:60 sil:100',
  d: 'sil:100 a:80 n:70 i:60 sil:150 m:60 a:90 n:40 sil:100',
  f: 'sil:100 m:50 a:100 n:55 i:70 sil:320 a:70 sil:100',
  h: 'sil:100 i:80 m:45 a:85 n:52 i:75 sil:100',
}
const STEMS = Object.keys(CORPUS)

async function built() {
  const bench = workbench()
  await bench.add(CORPUS)
  const voice = join(bench.root, 'voice')
  const build = (options = {}, job = quietJob) => buildVoice(bench.project, voice, job, options)
  await build()
  return {
    ...bench,
    voice,
    unitsDb: join(voice, 'units.db'),
    build,
    /** Lengthens the first phone by 10 ms. */
    correct(stem = 'd') {
      const sample = phoneItems(bench.utterance(stem).annotation)[2].sample + 160
      bench.edit(stem, { type: 'move', tier: 0, index: 2, sample })
    },
    async expectAsFull() {
      const fresh = join(scratchFolder(), 'voice')
      // It must not count as the last build, which the next one is checked against.
      const last = bench.project.one("SELECT value FROM settings WHERE key = 'lastBuild'")
      await buildVoice(bench.project, fresh, quietJob)
      bench.project.run("UPDATE settings SET value = ? WHERE key = 'lastBuild'", last.value)
      expect(contentOfVoice(voice)).toEqual(contentOfVoice(fresh))
    },
  }
}

function firstPhoneMs(voice, stem = 'd') {
  const sql =
    'SELECT duration_ms AS ms FROM units, utterances u WHERE u.id = utterance_id AND stem = ? AND position = 0'
  return voice.one(sql, stem).ms
}

function firstPhoneMsIn(path) {
  using voice = new VoiceFile(path)
  return firstPhoneMs(voice)
}

const sampleIn = (bench, stem, index) => phoneItems(bench.utterance(stem).annotation)[index]?.sample ?? 0

/** Each takes a stem, the index of a phone, and a number from 0 to 99. */
const CHANGES = {
  move: (bench, stem, index, n) =>
    bench.edit(stem, { type: 'move', tier: 0, index, sample: sampleIn(bench, stem, index) + 12 * (n - 50) }),
  insert: (bench, stem, index) =>
    bench.edit(stem, { type: 'insert', tier: 0, sample: sampleIn(bench, stem, index) + 300 }),
  delete: (bench, stem, index) => bench.edit(stem, { type: 'delete', tier: 0, index }),
  relabel: (bench, stem, index, n) =>
    bench.edit(stem, { type: 'relabel', tier: 0, index, label: ['a', 'n', 'N', 'A', 'sil'][n % 5] }),
  word: (bench, stem, index) =>
    bench.edit(stem, { type: 'insert', tier: 1, sample: sampleIn(bench, stem, index) }),
  confirm: (bench, stem, index) => bench.edit(stem, { type: 'confirm', tier: 0, index }),
  done: (bench, stem) => bench.edit(stem, { type: 'setDone', done: true }),
  ban: (bench, stem, index) => bench.edit(stem, { type: 'ban', index, isBanned: true }),
  choose: (bench, stem, index) => bench.edit(stem, { type: 'choose', index, chosen: true }),
  level: (bench, stem, index, n) => bench.edit(stem, { type: 'setBreak', index, level: n % 5 }),
  mark: (bench, stem, index, n) =>
    bench.edit(stem, {
      type: 'placeMark',
      index,
      mark: 'midSample',
      sample: sampleIn(bench, stem, index) + 100 + n,
    }),
  closure: (bench, stem, index) =>
    storeCorrection(bench.project, bench.utterance(stem).id, {
      remove: [],
      add: [sampleIn(bench, stem, index) + 64],
    }),
  text: (bench, stem, _, n) => remarkOn(bench.project, bench.utterance(stem).id, { text: `text ${n}` }),
  thresholds: ({ project }, _stem, _index, n) => setThresholds(project, [40 + n, 140 + 3 * n]),
  phoneSet: ({ project }, _stem, _index, n) => startPhoneSetFrom(project, ['hn1', 'jamo', null][n % 3]),
  phoneClass: ({ project }, _stem, index, n) =>
    changePhoneSet(project, {
      type: 'setClass',
      symbol: 'anim'[index % 4],
      phoneClass: ['stop', 'vowel'][n % 2],
    }),
  lexicon: ({ project }, stem, _, n) => saveEntry(project, `${stem}${n}`, ['a n']),
  undo: ({ project }) => undo(project),
  add: (bench, stem, _, n) => bench.add({ ['aceg'[n % 4]]: CORPUS[stem] }),
  quieter({ put, importAll }, stem, _, n) {
    const speech = voiceOf(CORPUS[stem]).speech.map((value) => (value * (50 + n)) / 200)
    put({ [`${stem}.wav`]: encodeWav({ sampleRate: 16_000, channels: [speech] }) })
    return importAll()
  },
  loseOrFind({ inputs, root }, stem) {
    const [here, away] = [join(inputs, `${stem}.wav`), join(root, `${stem}.away`)]
    if (!existsSync(here)) renameSync(away, here)
    else if (stem !== 'h') renameSync(here, away)
  },
}

test('after any changes, a rebuild has the content of a full build', async () => {
  const change = fc.tuple(
    fc.constantFrom(...Object.keys(CHANGES)),
    fc.constantFrom(...STEMS),
    fc.integer({ min: 1, max: 5 }),
    fc.nat(99),
  )
  const round = fc.record({ changes: fc.array(change, { minLength: 1, maxLength: 3 }), isRead: fc.boolean() })
  const [made, redone] = [new Set(), []]
  const property = fc.asyncProperty(fc.array(round, { minLength: 12, maxLength: 12 }), async (rounds) => {
    const bench = await built()
    for (const { changes, isRead } of rounds) {
      for (const [name, ...values] of changes) {
        try {
          await CHANGES[name](bench, ...values)
          made.add(name)
        } catch (error) {
          if (!(error instanceof UserError)) throw error
        }
      }
      // A link takes the path that a reader does, without the wait.
      if (isRead) linkSync(bench.unitsDb, join(scratchFolder(), 'link'))
      const result = await bench.build()
      expect(result.fullBecause).toBeOneOf([null, 'pitchRange'])
      redone.push(result.redone / result.utterances)
      await bench.expectAsFull()
    }
  })
  await fc.assert(property, { seed: 6, numRuns: 5, unbiased: true, endOnFailure: true })
  expect([...made].sort()).toEqual(Object.keys(CHANGES).sort())
  expect(redone.filter((share) => share < 1).length).toBeGreaterThan(0.8 * redone.length)
}, 180_000)

test('only what a change reaches is redone', async () => {
  const bench = await built()
  const { build, correct, edit, project, voice, inputs } = bench
  const redone = async (options) => (await build(options)).redone
  const untouched = () => statSync(join(voice, 'pho', 'b.pho')).ino
  const before = untouched()
  expect(await redone()).toBe(0)
  correct()
  expect(await redone()).toBe(1)
  edit('f', { type: 'confirm', tier: 0, index: 2 })
  saveEntry(project, 'word', ['a n'])
  expect(await redone()).toBe(0)
  // The pauses are 70, 150 and 320 ms, so only the second changes its level.
  setThresholds(project, [100, 300])
  await build()
  setThresholds(project, [200, 300])
  expect(await redone()).toBe(1)
  await bench.add({ a: CORPUS.h })
  rmSync(join(inputs, 'f.wav'))
  expect(await build()).toMatchObject({ redone: 1, removed: 1, utterances: 4, fullBecause: null })
  expect(untouched()).toBe(before)
  using file = new VoiceFile(voice)
  expect(file.inventory().utterances.map(({ stem }) => stem)).toEqual(['a', 'b', 'd', 'h'])
  expect([...file.inventory().utterance.subarray(4, 6)]).toEqual([0, 1])
  expect(await build({ isFull: true })).toMatchObject({ redone: 4, fullBecause: 'asked' })
})

test('a recording that moves the pitch range has all redone', async () => {
  const { put, importAll, build, expectAsFull } = await built()
  const { speech } = voiceOf('a:4000')
  put({ 'high.wav': encodeWav({ sampleRate: 32_000, channels: [speech] }), 'high.lab': htkOf('a:2000') })
  await importAll()
  expect(await build()).toMatchObject({ redone: 5, fullBecause: 'pitchRange' })
  await expectAsFull()
})

describe('a reader', () => {
  test('in this process reads on, and the next one sees the change', async () => {
    const { voice, correct, build } = await built()
    using held = new VoiceFile(voice)
    correct()
    expect((await build()).redone).toBe(1)
    expect([firstPhoneMs(held), firstPhoneMsIn(voice)]).toEqual([80, 90])
  })

  test('that remembers the voice reads it again after a change in place', async () => {
    const { voice, unitsDb, correct, build } = await built()
    function firstLength() {
      using file = new VoiceFile(voice)
      const { startSample, endSample } = selectorOf(file).inventory
      return [endSample[0] - startSample[0], statSync(unitsDb).ino]
    }
    const [samples, ino] = firstLength()
    correct('b')
    await build()
    expect(firstLength()).toEqual([samples + 160, ino])
  })

  test("keeps other processes' changes off, though the voice is opened again meanwhile", async () => {
    const { voice, unitsDb } = await built()
    using _held = new VoiceFile(voice)
    firstPhoneMsIn(voice)
    const script = `new (require('better-sqlite3'))(process.argv[1], { timeout: 0 }).exec('BEGIN EXCLUSIVE')`
    expect(String(spawnSync(process.execPath, ['-e', script, unitsDb]).stderr)).toContain('SQLITE_BUSY')
  })

  test('of a linked snapshot keeps the old voice', async () => {
    const { voice, unitsDb, root, correct, build } = await built()
    linkSync(unitsDb, join(root, 'snapshot.db'))
    correct()
    await build()
    expect([firstPhoneMsIn(join(root, 'snapshot.db')), firstPhoneMsIn(voice)]).toEqual([80, 90])
  })
})

test('a rebuild that is cancelled or refused leaves the old voice', async () => {
  const { voice, correct, edit, build } = await built()
  writeFileSync(join(voice, 'WAV', 'u-n.d16'), 'mine')
  const before = contentOfVoice(voice)
  correct()
  await expect(build({}, cancelledAt('Writing units.db'))).rejects.toThrow(/abort/i)
  edit('d', { type: 'relabel', tier: 0, index: 1, label: 'u' })
  await expect(build()).rejects.toThrow(/u-n\.d16 is in the way/)
  expect(contentOfVoice(voice)).toEqual(before)
})

test.each([false, true])('a pruned voice is not built over (full: %s)', async (isFull) => {
  const { voice, unitsDb, build } = await built()
  new Database(unitsDb).exec("INSERT INTO meta VALUES ('pruned_method', 'wvq')").close()
  const before = contentOfVoice(voice)
  await expect(build({ isFull })).rejects.toThrow(/holds a pruned voice/)
  expect(contentOfVoice(voice)).toEqual(before)
})

test('files that were lost or changed are made again', async () => {
  const { voice, build, expectAsFull } = await built()
  const pho = join(voice, 'pho', 'b.pho')
  writeFileSync(pho, readFileSync(pho, 'utf8').replace('a 60', 'a 61'))
  for (const file of ['WAV/n-i.d16', 'diphones.seg']) rmSync(join(voice, file))
  expect(await build()).toMatchObject({ redone: 1, fullBecause: null })
  await expectAsFull()
})

/** Leaves `units.db` half changed, with its journal. */
function killWhileWriting(unitsDb) {
  const script = `
    const db = new (require('better-sqlite3'))(process.argv[1])
    db.exec('PRAGMA cache_size = 1; BEGIN; UPDATE unit_audio SET samples = zeroblob(200000)')
    process.kill(process.pid, 'SIGKILL')`
  spawnSync(process.execPath, ['-e', script, unitsDb])
  expect(existsSync(`${unitsDb}-journal`)).toBe(true)
}

test.each([
  ['a lost record', 'unrecorded', ({ voice }) => rmSync(join(voice, '.madi-build'))],
  ['a cut units.db', 'damaged', ({ unitsDb }) => truncateSync(unitsDb, 70_000)],
  [
    'a change by hand',
    'touched',
    ({ unitsDb }) => new Database(unitsDb).exec('UPDATE units SET is_banned = 1').close(),
  ],
  ['a kill inside the commit', 'touched', ({ unitsDb }) => killWhileWriting(unitsDb)],
  [
    'a journal without its database',
    'damaged',
    ({ unitsDb }) => {
      killWhileWriting(unitsDb)
      rmSync(unitsDb)
    },
  ],
  [
    'a kill between the commit and the renames',
    'interrupted',
    async ({ voice, root, correct, build }) => {
      copyFileSync(join(voice, '.madi-build'), join(root, 'record'))
      correct()
      await build()
      copyFileSync(join(root, 'record'), join(voice, '.madi-build'))
    },
  ],
])('%s is mended by a full build that names the cause', async (_, cause, spoil) => {
  const bench = await built()
  await spoil(bench)
  bench.correct('b')
  expect(await bench.build()).toMatchObject({
    redone: 4,
    fullBecause: cause,
    warnings: expect.arrayContaining([expect.stringMatching(/all was redone/i)]),
  })
  await bench.expectAsFull()
})
