import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { matrixOf } from '../../common/diphone-matrix.ts'
import { redo, undo } from '../corpus/history.ts'
import { workbench } from '../corpus/test-support.ts'
import { Warnings } from '../corpus/warnings.ts'
import { exportCorpus } from '../export/export-corpus.ts'
import { quietJob } from '../jobs/job.ts'
import { borrow, borrowMissing, stopBorrowing } from './borrow.ts'
import { diphoneInventory } from './inventory.ts'
import { voiceCopies } from './voice-copies.ts'

const named = (text) => ({ left: text.split('-')[0], right: text.split('-')[1] })

async function korean() {
  const bench = workbench()
  await bench.add({ u: 'sil:200 a:100 g:80 eo:100 nc:80 sil:200' })
  const cells = () => matrixOf(diphoneInventory(bench.project)).flat()
  const cell = (name) => cells().find(({ left, right }) => `${left}-${right}` === name)
  return { ...bench, cells, cell }
}

test("a kr1 project misses the catalogue's diphones, and borrows for just those, as one step", async () => {
  const { project, cells, cell } = await korean()
  const countOf = (state) => cells().filter((one) => one.state === state).length
  expect(['a-g', 'a-a', 'g-g', '_-_'].map((name) => cell(name).state)).toEqual([
    'automatic',
    'missing',
    'unwanted',
    'unwanted',
  ])
  const missing = countOf('missing')
  // The paper's 1,692, less silence and at most the five recorded.
  expect(missing).toBeGreaterThanOrEqual(1686)
  expect(missing).toBeLessThan(1692)

  borrow(project, named('a-a'), named('eo-nc'))
  borrowMissing(project)
  expect([countOf('missing'), countOf('borrowed')]).toEqual([0, missing])
  expect([cell('gv-eo').lender, cell('a-a').lender]).toEqual([named('g-eo'), named('eo-nc')])
  stopBorrowing(project)
  expect(countOf('borrowed')).toBe(0)
  undo(project)
  undo(project)
  expect(countOf('borrowed')).toBe(1)
  redo(project)
  expect(countOf('borrowed')).toBe(missing)
})

test('a borrowing that MBROLA would refuse is not stored', async () => {
  const { project } = await korean()
  expect(() => borrow(project, named('a-g'), named('g-eo'))).toThrow(/has a-g already/)
  expect(() => borrow(project, named('_-_'), named('g-eo'))).toThrow(/already/)
  expect(() => borrow(project, named('a-gv'), named('a-k'))).toThrow(/a-k is not recorded/)
  expect(() => borrow(project, named('a-zz'), named('a-g'))).toThrow(/no phone "zz"/)
})

test('voice.cpy has what was borrowed, but not once it is recorded or its lender is gone', async () => {
  const { project, root, edit, cell } = await korean()
  async function exported() {
    const { warnings } = await exportCorpus(project, 'mbrolator', join(root, 'out'), quietJob)
    return [readFileSync(join(root, 'out', 'voice.cpy'), 'utf8'), warnings]
  }
  borrow(project, named('a-gv'), named('a-g'))
  borrow(project, named('a-k'), named('a-g'))
  expect(await exported()).toEqual(['a g a gv\na g a k\n', []])
  edit('u', { type: 'relabel', tier: 0, index: 2, label: 'gv' })
  expect(await exported()).toEqual(['', [expect.stringMatching(/^a-k .*no longer recorded/)]])
  expect([cell('a-gv').state, cell('a-k').state]).toEqual(['automatic', 'missing'])
})

test('a voice that borrows all has each pair of its set once, and keeps what a person chose', async () => {
  const { project } = await korean()
  borrow(project, named('a-gv'), named('eo-nc'))
  const { types } = diphoneInventory(project)
  const copies = await voiceCopies(project, types, new Warnings(), quietJob, { borrowsAll: true })
  const names = [...types, ...copies.map(({ to }) => to)].map(({ left, right }) => `${left}-${right}`)
  // kr1 has 21 vowels, 24 onsets and 7 codas. With the pause they make 53, and silence is the voice's own.
  expect([names.length, new Set(names).size]).toEqual([53 * 53 - 1, 53 * 53 - 1])
  expect(copies).toContainEqual({ from: named('eo-nc'), to: named('a-gv') })
})
