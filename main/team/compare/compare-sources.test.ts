import { mkdirSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { describe, expect, test } from 'vitest'
import { annotationOf, edited } from '../../../common/test-support.ts'
import { cancelledAt, htkOf, scratchFolder, wavOf } from '../../corpus/test-support.ts'
import { quietJob } from '../../jobs/job.ts'
import { annotator } from '../test-support.ts'
import { compareSources, readSource } from './compare-sources.ts'
import { findingsOf } from './figures.ts'
import { readProject } from './source.ts'

const sourceOf = (annotation) => ({
  ...{ name: 'labels', utterances: new Map([['u', annotation]]) },
  ...{ thresholdsMs: [150, 400], skipped: [], warnings: [] },
})
const compare = (a, b) => compareSources(sourceOf(a), sourceOf(b), quietJob)
const agreementOf = async (a, b) => (await compare(annotationOf(a), annotationOf(b))).agreement

function folderOf(files) {
  const folder = join(scratchFolder(), 'labels')
  mkdirSync(folder)
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content)
  return folder
}
const comparePaths = async (a, b) =>
  (await compareSources(await readSource(a, quietJob), await readSource(b, quietJob), quietJob)).agreement

describe('boundaries moved by 0, +10, -15, +40 and -60 ms', () => {
  const comparison = compare(
    annotationOf('sil:200 n:200 a:200 n:200 a:200 sil:200'),
    annotationOf('sil:200 n:210 a:175 n:255 a:100 sil:260'),
  )

  test('give their shares and means', async () => {
    expect((await comparison).agreement.boundaries).toEqual({
      ...{ count: 5, within10ms: 0.4, within20ms: 0.6, within50ms: 0.8 },
      ...{ meanAbsoluteOffset: 0.025, medianAbsoluteOffset: 0.015, meanSignedOffset: -0.005 },
    })
  })

  test('are told apart by the classes on each side, and fall in their bars', async () => {
    const { byJoin, histogram } = (await comparison).agreement
    expect(byJoin.map(({ left, right, count, within20ms }) => [left, right, count, within20ms])).toEqual([
      ['nasal', 'vowel', 2, 0.5],
      ['pause', 'nasal', 1, 1],
      ['vowel', 'nasal', 1, 1],
      ['vowel', 'pause', 1, 0],
    ])
    expect(histogram.filter(({ count }) => count).map(({ centreMs }) => centreMs)).toEqual([
      -60, -15, 0, 10, 40,
    ])
  })

  test('are listed worst first', async () => {
    const { pairing } = await comparison
    const starts = (selection) =>
      findingsOf(pairing, { of: 'boundaries', ...selection }).map(({ start }) => start)
    expect(starts({ beyondMs: 10 })).toEqual([1, 0.8, 0.6])
    expect(starts({ left: 'nasal', right: 'vowel' })).toEqual([0.8, 0.4])
  })
})

describe('an offset of exactly 10 ms', () => {
  const tenths = (firstMs) => `sil:${firstMs} ${Array(100).fill('a:70 n:40').join(' ')} sil:${300 - firstMs}`

  test.each([16_000, 22_050, 44_100])(
    'is within 10 ms wherever it falls, at %i Hz and in a file',
    async (rate) => {
      const project = annotator('ana', { u: annotationOf(tenths(100), undefined, rate) }).project.folder
      const other = annotator('bo', { u: annotationOf(tenths(110), undefined, rate) }).project.folder
      const [folder, otherFolder] = [100, 110].map((ms) => folderOf({ 'u.lab': htkOf(tenths(ms)) }))
      for (const [a, b] of [
        [project, other],
        [project, otherFolder],
        [folder, otherFolder],
      ])
        expect((await comparePaths(a, b)).boundaries).toMatchObject({ count: 201, within10ms: 1 })
    },
  )

  test('is not stretched to one sample more', async () => {
    const start = annotationOf('sil:100 a:100', undefined, 16_000)
    const moved = edited(start, { type: 'move', tier: 0, index: 1, sample: 1600 + 161 })
    expect((await compare(start, moved)).agreement.boundaries.within10ms).toBe(0)
  })
})

describe('phone strings that differ', () => {
  test('count a missing phone and its boundaries as unpaired, and pair the rest', async () => {
    expect(
      await agreementOf('sil:100 s:100 i:50 t:100 a:100 sil:100', 'sil:100 s:150 t:100 o:105 sil:95'),
    ).toMatchObject({
      boundaries: { count: 3, meanSignedOffset: 0.0016667 },
      phones: { paired: 3, substituted: 1 },
      unpaired: { phones: { a: 1, b: 0 }, boundaries: { a: 2, b: 1 } },
    })
  })

  test('pair a repeated phone with the one at its own time', async () => {
    const { pairing } = await compare(
      annotationOf('a:100 n:100 a:100 n:100 a:100 sil:100'),
      annotationOf('sil:200 a:100 n:100 a:100 sil:100'),
    )
    expect(pairing.unpairedPhones.map(({ start }) => start)).toEqual([0, 0.1])
  })

  test('take all spellings of silence, and silence left out at the end, for one pause', async () => {
    expect(await agreementOf('sil:50 pau:50 a:100 sp:100', ':100 a:100')).toMatchObject({
      boundaries: { count: 2, meanAbsoluteOffset: 0 },
      unpaired: { boundaries: { a: 0, b: 0 } },
    })
  })

  test('are aligned in a long recording', async () => {
    const long = (odd) =>
      Array.from({ length: 3000 }, (_, at) => (at % 100 === 50 ? odd : 'n:50 a:100')).join(' ')
    expect((await agreementOf(long('n:50 a:100'), long('a:150'))).unpaired.phones).toEqual({ a: 30, b: 0 })
  })
})

test('break levels are scored exactly and within one, without the joins inside words', async () => {
  const start = annotationOf(
    'n:50 a:50 n:50 a:50 sil:200 n:50 a:50 n:50 a:50',
    '나:100 나:100 :200 나:100 나:100',
  )
  const other = edited(
    start,
    { type: 'setBreak', index: 1, level: 3 },
    { type: 'setBreak', index: 3, level: 4 },
  )
  const { breaks } = (await compare(start, other)).agreement
  expect(breaks).toMatchObject({ count: 3, exact: 1 / 3, withinOne: 2 / 3, insideWords: 4 })
  expect([breaks.confusion[1], breaks.confusion[3]]).toEqual([
    [0, 1, 0, 1, 0],
    [0, 0, 0, 0, 1],
  ])
})

test('a folder needs no audio, may be an MLF, and has every file and utterance accounted for', async () => {
  const [one, two] = ['sil:100 a:100 sil:100', 'sil:130 a:70 sil:100']
  const a = folderOf({ 'u.lab': htkOf(one), 'u.wav': wavOf(one), 'v.lab': htkOf(one), 'w.TextGrid': '' })
  const b = folderOf({ 'all.mlf': `#!MLF!#\n"*/u.lab"\n${htkOf(two)}.\n"*/x.lab"\n${htkOf(two)}.\n` })
  expect(await comparePaths(a, b)).toMatchObject({
    ...{ utterances: 1, onlyInA: ['v'], onlyInB: ['x'] },
    boundaries: { count: 2, within20ms: 0.5 },
    skipped: [{ file: join(a, 'w.TextGrid'), reason: expect.stringContaining('empty') }],
  })
  await expect(comparePaths(a, folderOf({ 'y.lab': htkOf(one) }))).rejects.toThrow('no utterance in common')
  await expect(comparePaths(a, folderOf({}))).rejects.toThrow('no phone labels')
  await expect(readSource(a, cancelledAt('Reading files'))).rejects.toThrow('aborted')
})

test("the machine's labels are those from before any edit", async () => {
  const { project, edit } = annotator('ana', { u: annotationOf('sil:100 n:100 a:100 g:100 sil:100') })
  edit('u', { type: 'move', tier: 0, index: 1, sample: 130 }, { type: 'delete', tier: 0, index: 3 })
  const [now, imported] = [
    await readProject(project, quietJob),
    await readProject(project, quietJob, { asImported: true }),
  ]
  expect((await compareSources(now, imported, quietJob)).agreement).toMatchObject({
    boundaries: { count: 2, meanSignedOffset: -0.015 },
    unpaired: { phones: { a: 0, b: 1 } },
  })
})

test('the labels of a recording called last_word are its phones', async () => {
  const folder = folderOf({ 'last_word.lab': htkOf('sil:100 a:100 sil:100') })
  expect(await comparePaths(folder, folder)).toMatchObject({ utterances: 1, boundaries: { count: 2 } })
})
