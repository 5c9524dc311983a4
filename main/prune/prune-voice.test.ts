import Database from 'better-sqlite3'
import {
  cpSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { sum } from '../../common/numbers.ts'
import { cancelledAt, workbench } from '../corpus/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { audition } from '../speak/audition.ts'
import { selectorOf } from '../speak/open-voice.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { buildVoice } from '../voice/build-voice.ts'
import { previewPruning } from './preview.ts'
import { pruneVoice } from './prune-voice.ts'

/** 20 units of 4 triphones: five takes of one word, each slower than the last. */
const TAKES = Object.fromEntries(
  [0, 1, 2, 3, 4].map((take) => [`take${take}`, `sil:200 n:200 a:${500 + 40 * take} m:300 u:600 sil:200`]),
)

async function built(prepare = () => undefined) {
  const bench = workbench()
  await bench.add(TAKES)
  prepare(bench)
  const [voice, folder] = [join(bench.root, 'voice'), join(bench.root, 'pruned')]
  await buildVoice(bench.project, voice, quietJob)
  const prune = (options = {}, job = quietJob) =>
    pruneVoice({ voice, folder, method: 'wvq', rate: 0.4, ...options }, job)
  return { ...bench, voice, folder, prune }
}

const bytesOf = (voice) => readFileSync(join(voice, 'units.db'))

function query(voice, sql) {
  const db = new Database(join(voice, 'units.db'))
  const statement = db.prepare(sql)
  const rows = statement.reader ? statement.all() : statement.run()
  db.close()
  return rows
}
const unitsOf = (voice) => query(voice, 'SELECT * FROM units JOIN unit_audio ON unit_id = id')

function soundsOf(folder) {
  using voice = new VoiceFile(folder)
  const inventory = voice.inventory()
  return Array.from(inventory.id, (_, unit) => voice.soundOf(inventory, unit).audio)
}

test('each method keeps its share of the units as they were, and nothing of the rest', async () => {
  const { voice, folder, prune } = await built()
  const [before, source] = [bytesOf(voice), new Map(unitsOf(voice).map((unit) => [unit.id, unit]))]
  for (const method of ['limit', 'vq', 'wvq']) {
    const report = await prune({ method })
    expect(report).toMatchObject({
      unitsBefore: 20,
      unitsAfter: 12,
      rate: 0.4,
      highestRate: 0.8,
      warnings: [],
    })
    expect(report.countedSentences).toBe(method === 'wvq' ? 5 : 0)
    const kept = unitsOf(folder)
    expect(kept).toHaveLength(12)
    expect(kept.every((unit) => JSON.stringify(unit) === JSON.stringify(source.get(unit.id)))).toBe(true)
    expect(query(folder, 'SELECT unit_id FROM unit_audio')).toHaveLength(12)
    expect(query(folder, 'PRAGMA freelist_count')).toEqual([{ freelist_count: 0 }])
    expect(report.bytesAfter).toBe(bytesOf(folder).length)
    expect(report.bytesAfter).toBeLessThan(before.length)
  }
  const first = bytesOf(folder)
  await prune()
  expect(bytesOf(folder).equals(first)).toBe(true)
  expect(bytesOf(voice).equals(before)).toBe(true)
  expect(readdirSync(folder)).toEqual(['units.db'])
})

test("it speaks from its own file, with the source's costs, and a gap in a recording is no free join", async () => {
  const ban = { type: 'ban', index: 2, isBanned: true }
  const { voice, folder, inputs, prune } = await built(({ edit }) => edit('take0', ban))
  expect(await prune({ rate: 0 })).toMatchObject({ unitsAfter: 19, bannedDropped: 1, warnings: [] })
  {
    using source = new VoiceFile(voice)
    using pruned = new VoiceFile(folder)
    const [whole, { joins }] = [selectorOf(source), selectorOf(pruned)]
    // "n a m u" has lost its "a", so "n" and "m" are now next to each other in the file.
    expect([joins.isNatural(0, 1), joins.isNatural(1, 2)]).toEqual([false, true])
    expect(joins.cost(0, 1)).toBeGreaterThan(0)
    expect(joins.cost(0, 1)).toBe(whole.joins.cost(0, 2))
  }
  for (const gone of [voice, inputs]) rmSync(gone, { recursive: true })
  const { units } = await audition({ voice: folder, prompt: { kind: 'phones', text: 'n a m u' } })
  expect(units.map(({ phone, match }) => `${phone} ${match}`)).toEqual([
    'n exact',
    'a exact',
    'm exact',
    'u exact',
  ])
})

test('a rate that cannot be reached is said, and a second pruning adds to the first', async () => {
  const { root, folder, prune } = await built()
  expect(await prune({ rate: 0.95 })).toMatchObject({
    unitsAfter: 4,
    rate: 0.8,
    warnings: ['Only 80% of the units were removed, not 95%, as each triphone keeps at least one.'],
  })
  await prune({ rate: 0.5, encoding: 'mulaw' })
  const again = join(root, 'again')
  const report = await prune({ voice: folder, folder: again, rate: 0.5, encoding: 'pcm16' })
  expect(report).toMatchObject({
    unitsBefore: 10,
    unitsAfter: 5,
    warnings: [expect.stringMatching(/is μ-law, 16 kHz/)],
  })
  expect(query(again, "SELECT value FROM meta WHERE key = 'pruned_rate'")).toEqual([{ value: 0.75 }])
})

test('rate 0 only stores the audio anew, in about the size that was foretold', async () => {
  const { voice, folder, prune } = await built()
  const { sizes } = previewPruning({ voice, method: 'vq', rate: 0 })
  const audioBytes = (of) => sum(unitsOf(of).map(({ samples }) => samples.length))
  for (const [encoding, sampleRate, share] of [
    ['mulaw', 16_000, 1 / 2],
    ['adpcm', 8000, 1 / 8],
  ]) {
    const { unitsAfter, bytesAfter } = await prune({ rate: 0, encoding, sampleRate })
    expect(unitsAfter).toBe(20)
    expect(audioBytes(folder) / audioBytes(voice)).toBeCloseTo(share, 2)
    const foretold = sizes.find((size) => size.encoding === encoding && size.sampleRate === sampleRate).bytes
    expect(Math.abs(foretold - bytesAfter)).toBeLessThanOrEqual(65_536)
    const [coded, original] = [folder, voice].map((of) => soundsOf(of)[1])
    const noise = sum(original.map((value, at) => (value - coded[at]) ** 2))
    expect(noise / sum(original.map((value) => value ** 2))).toBeLessThan(0.1)
  }
})

test('nothing but an earlier pruning is ever replaced', async () => {
  const { root, project, voice, folder, prune } = await built()
  const [link, copy, notes] = ['link', 'copy', 'notes.txt'].map((name) => join(root, name))
  symlinkSync(voice, link, 'junction')
  cpSync(voice, copy, { recursive: true })
  writeFileSync(notes, 'mine')
  for (const [out, cause] of [
    [voice, 'is being pruned'],
    [link, 'is being pruned'],
    [copy, 'no pruning wrote'],
    [project.folder, 'is a project'],
    [notes, 'is a file'],
  ])
    await expect(prune({ folder: out })).rejects.toThrow(cause)
  expect(bytesOf(copy).equals(bytesOf(voice))).toBe(true)

  mkdirSync(folder)
  writeFileSync(join(folder, 'notes.txt'), 'mine')
  await prune()
  expect(readdirSync(folder).sort()).toEqual(['notes.txt', 'units.db'])
  await expect(prune({ voice: folder })).rejects.toThrow('is being pruned')
})

test('a cancel, a bad text or a damaged source leaves the folder as it was', async () => {
  const { root, voice, folder, prune } = await built()
  await expect(prune({}, cancelledAt('Counting selections'))).rejects.toThrow('aborted')
  expect(existsSync(folder)).toBe(false)
  await prune({ rate: 0.2 })
  const earlier = bytesOf(folder)
  await expect(prune({}, cancelledAt('Writing units.db'))).rejects.toThrow('aborted')
  await expect(prune({ text: { file: join(root, 'absent.txt') } })).rejects.toThrow('absent.txt')
  query(voice, "UPDATE unit_audio SET samples = x'00'")
  await expect(prune()).rejects.toThrow('is damaged')
  expect(readdirSync(folder)).toEqual(['units.db'])
  expect(bytesOf(folder).equals(earlier)).toBe(true)
})
