import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { blankAnnotation, boundaryKey } from './annotation.ts'
import { anyEdit } from './any-edit.ts'
import { planEdit } from './edits.ts'
import { UserError } from './errors.ts'
import { joinsOf } from './joins.ts'
import { applyPatch, changesNothing, invertPatch } from './patch.ts'
import { annotationOf, edited } from './test-support.ts'

const start = annotationOf('sil:100 n:50 a:80 g:40 a:90 sil:100', ':100 나:130 가:130 :100')
const samples = (annotation, tier) => annotation.tiers[tier].items.map((item) => item.sample)
const labels = (annotation, tier) => annotation.tiers[tier].items.map((item) => item.label)

describe('moving a boundary', () => {
  test("remembers the machine's place through later moves, and who moved it", () => {
    const moved = edited(
      start,
      { type: 'move', tier: 0, index: 2, sample: 160 },
      { type: 'move', tier: 0, index: 2, sample: 170 },
    )
    expect(moved.tiers[0].items[2]).toEqual({ sample: 170, label: 'a', machineSample: 150, by: 'tester' })
    expect(moved.status).toBe('edited')
  })

  test('takes along the word edge that sits on it, from either tier', () => {
    for (const grabbed of [
      { tier: 0, index: 3 },
      { tier: 1, index: 2 },
    ]) {
      const moved = edited(start, { type: 'move', ...grabbed, sample: 240 })
      expect(samples(moved, 0)).toEqual([0, 100, 150, 240, 270, 360])
      expect(samples(moved, 1)).toEqual([0, 100, 240, 360])
    }
  })

  test('stops a sample short of its neighbours, on every tier that moves', () => {
    expect(samples(edited(start, { type: 'move', tier: 1, index: 2, sample: 999 }), 1)[2]).toBe(269)
    expect(samples(edited(start, { type: 'move', tier: 0, index: 1, sample: -50 }), 0)[1]).toBe(1)
  })

  test('to where it is changes nothing', () => {
    expect(changesNothing(planEdit(start, { type: 'move', tier: 0, index: 2, sample: 150 }, 'tester'))).toBe(
      true,
    )
  })
})

test('a hand-set break stays at its join when the phone before it is split or merged', () => {
  const marked = edited(start, { type: 'setBreak', index: 2, level: 3 })
  const markedAt = (annotation) =>
    joinsOf(annotation)
      .filter((join) => join.handLevel === 3)
      .map((join) => join.endSample)
  const split = edited(marked, { type: 'insert', tier: 0, sample: 200 })
  expect(markedAt(split)).toEqual([230])
  expect(markedAt(edited(split, { type: 'relabel', tier: 0, index: 3, label: 'nc' }))).toEqual([230])
  expect(markedAt(edited(marked, { type: 'delete', tier: 0, index: 2 }))).toEqual([230])
  expect(markedAt(edited(split, { type: 'setBreak', index: 2, level: null }))).toEqual([])
})

test('deleting a boundary keeps the left phone, and runs two words together', () => {
  expect(labels(edited(start, { type: 'delete', tier: 0, index: 2 }), 0)).toEqual([
    'sil',
    'n',
    'g',
    'a',
    'sil',
  ])
  expect(labels(edited(start, { type: 'delete', tier: 1, index: 2 }), 1)).toEqual(['', '나가', ''])
})

test('an inserted boundary keeps its key when moved, and shares it with no other', () => {
  const insert = { type: 'insert', tier: 0, sample: 200 }
  const move = (sample) => ({ type: 'move', tier: 0, index: 3, sample })
  const keys = (...edits) =>
    edited(start, ...edits)
      .tiers[0].items.slice(3, 5)
      .map(boundaryKey)
  expect(keys(insert, move(190), move(180))).toEqual(['i200', 'm230'])
  expect(keys(insert, move(190), insert)).toEqual(['i200', 'i201'])
  expect(edited(start, insert, move(190), move(200))).toEqual(edited(start, insert))
})

test('labels that are laid out share their interval evenly, and no person has placed them', () => {
  const spread = (labels) => edited(blankAnnotation(1000, 90), { type: 'spread', tier: 0, index: 0, labels })
  expect(spread(['a', 'b', 'c']).tiers[0].items).toEqual([
    { sample: 0, label: 'a' },
    { sample: 30, label: 'b' },
    { sample: 60, label: 'c' },
  ])
  expect(() => spread(Array(91).fill('a'))).toThrow(/no room/)
})

test('a label is trimmed and composed', () => {
  expect(
    labels(edited(start, { type: 'relabel', tier: 1, index: 1, label: ' 학생 '.normalize('NFD') }), 1)[1],
  ).toBe('학생')
})

test.each([
  [{ type: 'move', tier: 0, index: 0, sample: 5 }, /start of the recording/],
  [{ type: 'delete', tier: 0, index: 99 }, /does not have/],
  [{ type: 'insert', tier: 0, sample: 150 }, /boundary here already/],
  [{ type: 'insert', tier: 0, sample: 460 }, /inside the recording/],
])('%j is refused', (edit, message) => {
  expect(() => edited(start, edit)).toThrow(message)
})

test('any edits keep the tiers in order, and undo to the start', () => {
  const first = {
    ...start,
    tiers: [...start.tiers, { name: 'tones', kind: 'point', items: [{ sample: 200, label: 'H' }] }],
  }

  const property = fc.property(fc.array(anyEdit(7, 470), { maxLength: 40, size: 'max' }), (edits) => {
    let annotation = first
    const log = []
    for (const edit of edits) {
      try {
        // The log is kept as JSON.
        log.push(JSON.parse(JSON.stringify(planEdit(annotation, edit, 'tester'))))
      } catch (error) {
        if (error instanceof UserError) continue
        throw error
      }
      annotation = applyPatch(annotation, log.at(-1))
      for (const { kind, items } of annotation.tiers) {
        expect(items.every((item, at) => item.sample > (items[at - 1]?.sample ?? -1))).toBe(true)
        if (kind === 'interval') expect([items[0].sample, items.at(-1).sample < 460]).toEqual([0, true])
      }
    }
    expect(log.map(invertPatch).reduceRight(applyPatch, annotation)).toStrictEqual(first)
  })
  fc.assert(property, { seed: 1, numRuns: 200 })
})

test('a hand-set break survives moving the start of its pause by inserting and deleting', () => {
  const marked = edited(
    start,
    { type: 'setBreak', index: 4, level: 2 },
    { type: 'insert', tier: 0, sample: 340 },
    { type: 'delete', tier: 0, index: 6 },
  )
  expect(joinsOf(marked).at(-1)).toMatchObject({ sample: 340, handLevel: 2 })
})

test('a diphone choice does not come back with its old label', () => {
  const relabel = (label) => ({ type: 'relabel', tier: 0, index: 1, label })
  const chosen = edited(start, { type: 'choose', index: 2, chosen: true })
  expect(chosen.tiers[0].items[2].chosenAs).toBe('n a')
  expect(edited(chosen, relabel('m'), relabel('n')).tiers[0].items[2]).toEqual({ sample: 150, label: 'a' })
})

describe('confirming', () => {
  const start = annotationOf('sil:100 a:100 n:100', ':100 an:200')

  test('signs a boundary and its word edge where they are, and a later move remembers that place', () => {
    const confirmed = edited(start, { type: 'confirm', tier: 0, index: 1 })
    for (const { items } of confirmed.tiers)
      expect(items[1]).toMatchObject({ sample: 100, machineSample: 100, by: 'tester' })
    expect(confirmed.tiers[0].items[2].by).toBeUndefined()
    const moved = edited(confirmed, { type: 'move', tier: 0, index: 1, sample: 120 })
    expect(moved.tiers[0].items[1]).toMatchObject({ sample: 120, machineSample: 100 })
  })

  test('leaves a boundary that a person has placed as it is', () => {
    const moved = edited(start, { type: 'move', tier: 0, index: 1, sample: 120 })
    expect(planEdit(moved, { type: 'confirm', tier: 0, index: 1 }, 'another').splices).toEqual([])
  })
})

describe('on several tiers', () => {
  const start = annotationOf('sil:100 a:100 n:100 a:100 sil:100', ':100 an:200 a:100 :100')
  start.tiers.push({
    name: 'tones',
    kind: 'point',
    items: [
      { sample: 150, label: 'H' },
      { sample: 300, label: 'L' },
    ],
  })
  const samples = ({ tiers }) => tiers.map(({ items }) => items.map(({ sample }) => sample))

  test('a move takes a coinciding point along only when asked to', () => {
    const move = { type: 'move', tier: 0, index: 3, sample: 320 }
    expect(samples(edited(start, move))[2]).toEqual([150, 300])
    expect(samples(edited(start, { ...move, onAllTiers: true }))).toEqual([
      [0, 100, 200, 320, 400],
      [0, 100, 320, 400],
      [150, 320],
    ])
  })

  test('a stretch moves all inside the span in proportion, and not its ends', () => {
    const stretch = { type: 'stretch', startSample: 100, endSample: 400, fromSample: 200, toSample: 300 }
    expect(samples(edited(start, stretch))).toEqual([
      [0, 100, 300, 350, 400],
      [0, 100, 350, 400],
      [200, 350],
    ])
    expect(samples(edited(start, { ...stretch, toSample: 9000 }))[0]).toEqual([0, 100, 380, 390, 400])
    expect(() => edited(start, { ...stretch, fromSample: 400 })).toThrow('inside the selection')
  })

  test('a stretch that would leave a phone no length moves nothing', () => {
    const tight = annotationOf('a:100 b:1 c:1 d:100')
    const stretch = { type: 'stretch', startSample: 0, endSample: 202, fromSample: 100, toSample: 200 }
    expect(planEdit(tight, stretch, 'tester').splices).toEqual([])
  })

  test('several boundaries go in as one patch', () => {
    const places = [
      { tier: 0, sample: 120 },
      { tier: 0, sample: 160 },
      { tier: 2, sample: 120 },
    ]
    const patch = planEdit(start, { type: 'insertMany', places }, 'tester')
    const inserted = applyPatch(start, patch)
    expect(samples(inserted)).toEqual([
      [0, 100, 120, 160, 200, 300, 400],
      [0, 100, 300, 400],
      [120, 150, 300],
    ])
    expect(applyPatch(inserted, invertPatch(patch))).toEqual(start)
  })
})
