import fc from 'fast-check'
import { join } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { partsOf } from '../../common/hits.ts'
import { joinsOf, levelOf } from '../../common/joins.ts'
import { annotationOf, edited } from '../../common/test-support.ts'
import { setThresholds } from '../breaks/grading.ts'
import { setFact } from '../corpus/history.ts'
import { addLabels } from '../corpus/labels-only.ts'
import { PROJECT_SCHEMA } from '../corpus/project-schema.ts'
import { Project } from '../corpus/project.ts'
import { scratchFolder, workbench } from '../corpus/test-support.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { openDatabase } from '../files/database.ts'
import { findHits, PAGE_HITS } from './find-hits.ts'

function corpusOf(utterances) {
  const bench = workbench()
  for (const [stem, tiers] of Object.entries(utterances))
    addLabels(bench.project, stem, annotationOf(...tiers))
  setThresholds(bench.project, [150, 400])
  /** Each hit as "stem start labels". */
  const find = (query, order) =>
    findHits(bench.project, query, order).hits.map((hit) =>
      [
        hit.stem,
        hit.startSample,
        ...(hit.target === 'word' ? [hit.word] : partsOf(hit).own.map(({ label }) => label)),
      ].join(' '),
    )
  return { ...bench, find }
}

const sample = () =>
  corpusOf({
    u10: ['a:100 i:300 sp:50 sil:400 n:50 a:100', '아이:400 :450 나:150'],
    u2: [
      'sil:100 n:50 a:100 i:100 g:40 a:20 sil:200 o:100 i:100 sil:100',
      ':100 나이:250 가:60 :200 오이:200 :100',
    ],
  })
const VOWEL_JOINS = { target: 'join', phone: 'vowel', right: 'vowel' }

test('phones are found by symbol, class and context, in the order of the corpus list', () => {
  const { find } = sample()
  const phones = (query) => find({ target: 'phone', ...query })
  expect(phones({ phone: ['n', 'g'] })).toEqual(['u2 100 n', 'u2 350 g', 'u10 850 n'])
  expect(phones({ phone: 'consonant', before: 'phone' })).toEqual(['u2 350 g'])
  expect(phones({ phone: ['a'], before: 'nasal', after: 'vowel' })).toEqual(['u2 150 a'])
  expect(phones({ phone: 'vowel', before: 'pause' })).toEqual(['u2 610 o', 'u10 0 a'])
  expect(phones({ phone: ['sp'] })).toEqual(['u10 400 sp'])
  expect(phones({ phone: ['_'], leastMs: 200 })).toEqual(['u2 410 sil', 'u10 400 sp'])
  expect(phones({ phone: 'phone', mostMs: 40 })).toEqual(['u2 350 g', 'u2 390 a'])
  expect(phones({ phone: ['i'], word: { fit: 'starts', text: '나' } })).toEqual(['u2 250 i'])
})

test('joins are found by their sides, their level, their word and the length of both phones', () => {
  const { find, project } = sample()
  expect(find(VOWEL_JOINS)).toEqual(['u2 150 a i', 'u2 610 o i', 'u10 0 a i'])
  expect(find({ ...VOWEL_JOINS, leastMs: 201 })).toEqual(['u10 0 a i'])
  expect(find({ target: 'join', levels: [1] })).toEqual(['u2 250 i g'])
  expect(find({ target: 'join', word: { fit: 'is', text: '가' } })).toEqual([
    'u2 250 i g',
    'u2 350 g a',
    'u2 390 a sil',
  ])
  expect(find({ target: 'join', levels: [3] })).toEqual(['u2 390 a sil', 'u2 410 sil o'])
  setThresholds(project, [250, 500])
  expect(find({ target: 'join', levels: [3] })).toEqual(['u10 100 i sp', 'u10 400 sp n'])
})

test('words are found by their text, in either normalisation, and by what surrounds them', () => {
  const { find } = sample()
  const words = (query) => find({ target: 'word', ...query })
  expect(words({ word: { fit: 'ends', text: '이'.normalize('NFD') } })).toEqual([
    'u2 100 나이',
    'u2 610 오이',
    'u10 0 아이',
  ])
  expect(words({ word: { fit: 'is', text: '나' } })).toEqual(['u10 850 나'])
  expect(words({ before: 'vowel' })).toEqual(['u2 350 가'])
  expect(words({ levels: [1] })).toEqual(['u2 100 나이'])
  expect(words({ after: 'pause', mostMs: 150 })).toEqual(['u2 350 가', 'u10 850 나'])
})

test('a boundary is confirmed once a person has placed it, or its utterance is done', () => {
  const { find, edit, project } = sample()
  edit('u2', { type: 'move', tier: 0, index: 3, sample: 260 })
  expect(find({ ...VOWEL_JOINS, isConfirmed: false })).toEqual(['u2 610 o i', 'u10 0 a i'])
  expect(find({ target: 'phone', isConfirmed: true })).toEqual([])
  edit('u2', { type: 'move', tier: 0, index: 4, sample: 340 })
  expect(find({ target: 'phone', isConfirmed: true })).toEqual(['u2 260 i'])
  edit('u2', { type: 'move', tier: 0, index: 1, sample: 90 })
  expect(find({ target: 'word', isConfirmed: true })).toEqual(['u2 90 나이'])
  edit('u10', { type: 'setDone', done: true })
  expect(find({ ...VOWEL_JOINS, isConfirmed: false })).toEqual(['u2 610 o i'])
  expect(findHits(project, VOWEL_JOINS).hits.map((hit) => hit.isConfirmed)).toEqual([true, false, true])
})

test('utterances are chosen by status and by flag', () => {
  const { find, edit, project, utterance } = sample()
  edit('u10', { type: 'setDone', done: true })
  setFact(project, 'flag', utterance('u2').id, 'isFlagged', true)
  const nasals = { target: 'phone', phone: 'nasal' }
  expect(find({ ...nasals, statuses: ['edited', 'done'] })).toEqual(['u10 850 n'])
  expect(find({ ...nasals, isFlagged: true })).toEqual(['u2 100 n'])
  expect(find({ ...nasals, isFlagged: false })).toEqual(['u10 850 n'])
})

test('hits are sorted by length, or by how far a phone is from its usual length', () => {
  const { find } = corpusOf({ u: ['a:200 s:40 a:210 s:10 a:190 s:40 a:400 s:40'] })
  const all = { target: 'phone' }
  expect(find(all, 'longest').slice(0, 2)).toEqual(['u 690 a', 'u 240 a'])
  expect(find(all, 'shortest').slice(0, 3)).toEqual(['u 450 s', 'u 200 s', 'u 650 s'])
  // The usual lengths are 238 ms and 28 ms.
  expect(find(all, 'oddest').slice(0, 2)).toEqual(['u 450 s', 'u 690 a'])
})

test('labels are text, and one that the phone set lacks is found as such', () => {
  const odd = ['%', '.*', `a'"`, 'A']
  const { find } = corpusOf({
    u: [
      `${odd.map((label) => `${label}:10`).join(' ')} ${Array(100).fill('a:10').join(' ')}`,
      '%_:20 [a]:1020',
    ],
  })
  odd.forEach((label, at) =>
    expect(find({ target: 'phone', phone: [label] })).toEqual([`u ${at * 10} ${label}`]),
  )
  expect(find({ target: 'phone', phone: 'unknown' })).toEqual(odd.map((label, at) => `u ${at * 10} ${label}`))
  expect(find({ target: 'word', word: { fit: 'contains', text: '%' } })).toEqual(['u 0 %_'])
  expect(find({ target: 'word', word: { fit: 'contains', text: '[A' } })).toEqual(['u 20 [a]'])
})

test('pages give the true total, and miss no hit when earlier ones stop matching', () => {
  const count = 2 * PAGE_HITS + 500
  const lengths = Array.from({ length: count }, (_, at) => 1 + ((at * 7) % count))
  const { project, edit } = corpusOf({ u: [lengths.map((ms) => `a:${ms}`).join(' ')] })
  const query = { target: 'phone', phone: ['a'] }
  const lengthsOf = ({ hits }) => hits.map((hit) => hit.endSample - hit.startSample)
  const falling = (from) => Array.from({ length: PAGE_HITS }, (_, at) => from - at)

  const first = findHits(project, query, 'longest')
  expect([first.total, lengthsOf(first)]).toEqual([count, falling(count)])
  edit('u', { type: 'relabel', tier: 0, index: lengths.indexOf(count), label: 'i' })
  const second = findHits(
    project,
    query,
    'longest',
    first.hits.map((hit) => [hit.utteranceId, hit.startSample]),
  )
  expect([second.total, lengthsOf(second)]).toEqual([count - PAGE_HITS, falling(count - PAGE_HITS)])
})

test('a search follows edits to a long recording', () => {
  const { find, edit } = corpusOf({ u: [Array(1000).fill('a:10').join(' ')] })
  edit('u', { type: 'relabel', tier: 0, index: 500, label: 'n' })
  expect(find({ target: 'phone', phone: 'nasal' })).toEqual(['u 5000 n'])
})

test('a phone has the level that the editor shows after it', () => {
  const { project } = corpusOf({})
  const phone = fc.tuple(fc.constantFrom('a', 'n', 'sil', 'sp'), fc.constantFrom(40, 149, 150, 400))
  const annotations = fc
    .sample(fc.array(phone, { minLength: 8, maxLength: 20 }), { seed: 5, numRuns: 30 })
    .map((phones) => {
      const text = `a:100 a:100 ${phones.map((fields) => fields.join(':')).join(' ')}`
      return edited(annotationOf(text, '가:300 나:100', 22_050), {
        type: 'setBreak',
        index: 1,
        level: phones.length % 5,
      })
    })
  annotations.forEach((annotation, at) => addLabels(project, `u${at}`, annotation))
  for (const level of [0, 1, 2, 3, 4]) {
    const expected = annotations.flatMap((annotation) =>
      joinsOf(annotation).filter((join) => levelOf(join, [150, 400]) === level),
    )
    const { hits } = findHits(project, { target: 'phone', phone: 'phone', levels: [level] })
    expect(hits.map((hit) => hit.endSample)).toEqual(expected.map((join) => join.sample))
  }
})

test('a project of version 1 opens whole, and can be searched', () => {
  const { project, utterance } = sample()
  const labels = utterance('u2')
  const folder = scratchFolder()
  const old = openDatabase(join(folder, 'project.db'), {
    ...PROJECT_SCHEMA,
    migrations: PROJECT_SCHEMA.migrations.slice(0, 1),
  })
  old.prepare('ATTACH ? AS source').run(join(project.folder, 'project.db'))
  for (const table of ['utterances', 'tiers', 'phones', 'breaks', 'diphones'])
    old.exec(`INSERT INTO main.${table} SELECT * FROM source.${table}`)
  old.close()

  const migrated = Project.open(folder)
  onTestFinished(() => migrated.close())
  expect(loadUtterance(migrated, labels.id)).toEqual(labels)
  expect(findHits(migrated, VOWEL_JOINS).hits.map((hit) => hit.boundarySample)).toEqual([250, 710, 100])
})
