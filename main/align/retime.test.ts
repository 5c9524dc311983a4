import fc from 'fast-check'
import { expect, test } from 'vitest'
import { boundaryKey, indexAt, phoneItems } from '../../common/annotation.ts'
import { retimed } from './retime.ts'

const SAMPLE_COUNT = 8000
const samples = (most) =>
  fc
    .uniqueArray(fc.integer({ min: 1, max: SAMPLE_COUNT - 1 }), { maxLength: most })
    .map((drawn) => [0, ...drawn.sort((a, b) => a - b)])
const chances = fc.array(fc.nat(5), { minLength: 13, maxLength: 13 })

const annotations = fc
  .tuple(samples(12), samples(3), chances, chances)
  .map(([starts, ownEdges, kinds, onWords]) => {
    const phones = starts.map((sample, at) => ({
      sample,
      label: kinds[at] < 2 ? 'sil' : 'a',
      ...(kinds[at] === 3 && at > 0 && { by: 'someone', machineSample: SAMPLE_COUNT / 2 + at }),
      ...(kinds[at] === 4 && { midSample: (sample + (starts[at + 1] ?? SAMPLE_COUNT)) >> 1, breakAfter: 2 }),
    }))
    const edges = new Set([...starts.filter((_, at) => onWords[at] < 3), ...ownEdges])
    const words = [...edges].sort((a, b) => a - b).map((sample) => ({ sample, label: 'w' }))
    const tiers = [phones, words].map((items, at) => ({ name: `tier ${at}`, kind: 'interval', items }))
    return { sampleRate: 16_000, sampleCount: SAMPLE_COUNT, status: 'edited', tiers }
  })

test('whatever the model wants, the tiers stay in order and all that a person decided stays', () => {
  const wishes = fc.array(
    fc.oneof(fc.integer({ min: -500, max: 9000 }), fc.integer({ min: 4000, max: 4012 })),
    { minLength: 13, maxLength: 13 },
  )
  fc.assert(
    fc.property(annotations, wishes, (old, wanted) => {
      const annotation = retimed(
        old,
        new Map([...phoneItems(old).keys()].map((index) => [index, wanted[index]])),
      )
      const [before, after] = [phoneItems(old), phoneItems(annotation)]
      for (const { items } of annotation.tiers) {
        expect(items[0].sample).toBe(0)
        items.forEach(({ sample }, at) => expect(sample).toBeLessThan(items[at + 1]?.sample ?? SAMPLE_COUNT))
      }
      for (const [at, item] of before.entries()) {
        expect(after[at]).toEqual(item.by ? item : { ...item, sample: expect.any(Number) })
        if (item.midSample > item.sample) expect(indexAt(after, item.midSample)).toBe(at)
      }
      for (const [at, { sample }] of old.tiers[1].items.entries()) {
        const on = before.findIndex((phone) => phone.sample === sample)
        expect(annotation.tiers[1].items[at].sample).toBe(on < 0 ? sample : after[on].sample)
      }
    }),
    { seed: 11, numRuns: 300 },
  )
})

const tierOf = (...items) => ({
  sampleRate: 16_000,
  sampleCount: SAMPLE_COUNT,
  status: 'edited',
  tiers: [{ name: 'phones', kind: 'interval', items }],
})

test('a boundary goes where it is wanted, but not to where the machine had put one that was moved away', () => {
  const moved = { sample: 5000, label: 'c', by: 'someone', machineSample: 3000 }
  const old = tierOf({ sample: 0, label: 'a' }, { sample: 1000, label: 'b' }, moved)
  expect(phoneItems(retimed(old, new Map([[1, 2000.4]])))[1].sample).toBe(2000)
  expect(phoneItems(retimed(old, new Map([[1, 3000]]))).map(boundaryKey)).toEqual(['m0', 'm3001', 'm3000'])
})

test('the silences of one pause share its new length', () => {
  const old = tierOf({ sample: 0, label: 'sil' }, { sample: 1000, label: 'sp' }, { sample: 2000, label: 'a' })
  expect(phoneItems(retimed(old, new Map([[2, 4000]]))).map(({ sample }) => sample)).toEqual([0, 2000, 4000])
})

test('where the old times are ignored, so are the shares of a pause', () => {
  for (const sample of [300, 1700]) {
    const old = tierOf({ sample: 0, label: 'pau' }, { sample, label: 'pau' }, { sample: 2000, label: 'a' })
    expect(phoneItems(retimed(old, new Map([[2, 4000]]), true))[1].sample).toBe(2000)
  }
})
