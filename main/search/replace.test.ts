import fc from 'fast-check'
import { expect, onTestFinished, test } from 'vitest'
import { StaleError } from '../../common/errors.ts'
import { applyPatch } from '../../common/patch.ts'
import { segmentsOf } from '../../common/segments.ts'
import { annotationOf, edited } from '../../common/test-support.ts'
import { historyOf, undo } from '../corpus/history.ts'
import { addLabels } from '../corpus/labels-only.ts'
import { Project } from '../corpus/project.ts'
import { workbench } from '../corpus/test-support.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { planRelabels } from './plan-relabels.ts'
import { previewReplacement, replaceLabels } from './replace.ts'

function sample() {
  const bench = workbench()
  const { project } = bench
  const first = annotationOf('sil:100 g:50 a:100 g:50 a:100 sp:20 sil:100', ':100 가:150 가:150 :120')
  first.tiers.push({
    name: 'tones',
    kind: 'point',
    items: [
      { sample: 200, label: 'H%' },
      { sample: 300, label: 'H' },
    ],
  })
  addLabels(project, 'one', first)
  addLabels(project, 'two', annotationOf('i:100 g:50 o:100', '이고:250'))
  return {
    ...bench,
    replace: (scope, to) =>
      replaceLabels(project, { scope, to }, previewReplacement(project, { scope, to }).fingerprint),
    labels: (stem, tier = 0) =>
      bench
        .utterance(stem)
        .annotation.tiers[tier].items.map(({ label }) => label)
        .join(' '),
  }
}
const BETWEEN_VOWELS = {
  kind: 'hits',
  query: { target: 'phone', phone: ['g'], before: 'vowel', after: 'vowel' },
}

test('a preview shows each change in its context, warns of an unknown phone, and changes nothing', () => {
  const { project } = sample()
  expect(previewReplacement(project, { scope: BETWEEN_VOWELS, to: 'gv' })).toMatchObject({
    count: 2,
    utterances: 2,
    tally: [{ label: 'g', count: 2 }],
    examples: [
      { stem: 'one', seconds: 0.25, before: ['sil', 'g', 'a'], label: 'g', after: ['a', 'sp', 'sil'] },
      { stem: 'two', seconds: 0.1, before: ['i'], label: 'g', after: ['o'] },
    ],
    isUnknown: false,
  })
  expect(previewReplacement(project, { scope: BETWEEN_VOWELS, to: 'gw' }).isUnknown).toBe(true)
  expect(previewReplacement(project, { scope: BETWEEN_VOWELS, to: ' g ' }).count).toBe(0)
  expect(historyOf(project).undo).toBeNull()
})

test('one undo takes back a replacement in every utterance, after a restart too', () => {
  const { project, replace, labels, utterance } = sample()
  const before = [utterance('one').annotation, utterance('two').annotation]
  expect(replace(BETWEEN_VOWELS, 'gv')).toEqual({ count: 2, utterances: 2 })
  expect([labels('one'), labels('two')]).toEqual(['sil g a gv a sp sil', 'i gv o'])
  project.close()

  const reopened = Project.open(project.folder)
  onTestFinished(() => reopened.close())
  expect(undo(reopened).name).toBe('replace 2 labels with "gv"')
  expect([1, 2].map((id) => loadUtterance(reopened, id).annotation)).toEqual(before)
})

test('either side of a join, one silence of a pause, words and imported tiers can be replaced', () => {
  const { replace, labels } = sample()
  replace({ kind: 'hits', query: { target: 'join', phone: ['g'], right: ['o'] }, isRight: true }, 'u')
  replace({ kind: 'hits', query: { target: 'join', phone: 'vowel', right: ['g'] } }, 'e')
  replace({ kind: 'hits', query: { target: 'phone', phone: ['sp'] } }, 'pau')
  expect([labels('one'), labels('two')]).toEqual(['sil g e g a pau sil', 'e g u'])
  replace({ kind: 'hits', query: { target: 'word', after: 'pause', word: { fit: 'is', text: '가' } } }, '까')
  replace({ kind: 'labels', tier: 1, labels: ['가'.normalize('NFD')] }, '카'.normalize('NFD'))
  expect(labels('one', 1)).toBe(' 카 까 ')
  replace({ kind: 'labels', tier: 'tones', labels: ['H'] }, '$&')
  expect(labels('one', 2)).toBe('H% $&')
})

test('a replacement is refused whole if its labels have changed since the preview', () => {
  const { project, edit, labels } = sample()
  const replacement = { scope: { kind: 'labels', tier: 0, labels: ['a'] }, to: 'eo' }
  const { fingerprint } = previewReplacement(project, replacement)
  expect(() => replaceLabels(project, { ...replacement, to: 'o' }, fingerprint)).toThrow(StaleError)
  edit('two', { type: 'relabel', tier: 0, index: 0, label: 'a' })
  expect(() => replaceLabels(project, replacement, fingerprint)).toThrow(/changed since the preview/)
  expect([labels('one'), labels('two')]).toEqual(['sil g a g a sp sil', 'a g o'])
})

test('many relabels planned at once do what they would do in turn, to chosen diphones too', () => {
  const label = fc.constantFrom('a', 'n', 'sil', 'sp')
  const phones = fc.array(fc.tuple(label, fc.boolean()), { minLength: 1, maxLength: 200, size: 'max' })
  const property = fc.property(phones, label, (some, to) => {
    const plain = annotationOf(some.map(([name]) => `${name}:10`).join(' '))
    const choices = segmentsOf(plain)
      .slice(1)
      .map(({ firstIndex }) => ({ type: 'choose', index: firstIndex, chosen: true }))
    const start = edited(plain, ...choices)
    const indices = [...some.keys()].filter((index) => some[index][1])
    const inTurn = edited(start, ...indices.map((index) => ({ type: 'relabel', tier: 0, index, label: to })))
    expect(applyPatch(start, planRelabels(start, 0, indices, to, 'tester'))).toEqual(inTurn)
  })
  fc.assert(property, { seed: 8, numRuns: 40 })
})
