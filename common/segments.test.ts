import fc from 'fast-check'
import { expect, test } from 'vitest'
import { joinsOf } from './joins.ts'
import { midPointsOf } from './mid-points.ts'
import { segmentsOf } from './segments.ts'
import { annotationOf } from './test-support.ts'

const phoneSet = { name: 'test', classes: {} }
const labels = fc.array(fc.constantFrom('a', 'k', 'sil', 'sp'), { minLength: 1, maxLength: 40, size: 'max' })

test('an excerpt has the segments, joins and mid-points of the whole, wherever it touches', () => {
  fc.assert(
    fc.property(labels, fc.nat(), fc.nat(300), (phones, at, length) => {
      const annotation = annotationOf(phones.map((label) => `${label}:100`).join(' '))
      const startSample = at % annotation.sampleCount
      const around = { startSample, endSample: startSample + length }
      const touches = (from, to) => from <= around.endSample && to >= startSample
      for (const [list, isNeeded] of [
        [(span) => segmentsOf(annotation, span), (one) => touches(one.startSample, one.endSample)],
        [(span) => joinsOf(annotation, span), (one) => touches(one.phone.startSample, one.endSample)],
        [
          (span) => midPointsOf(annotation, phoneSet, span),
          ({ segment }) => touches(segment.startSample, segment.endSample),
        ],
      ]) {
        expect(list(around)).toEqual(expect.arrayContaining(list().filter(isNeeded)))
        expect(list()).toEqual(expect.arrayContaining(list(around)))
      }
    }),
    { seed: 3 },
  )
})

test('an excerpt of a long recording is short', () => {
  const annotation = annotationOf(Array(5000).fill('a:10').join(' '))
  expect(segmentsOf(annotation, { startSample: 20_000, endSample: 20_000 }).length).toBeLessThan(10)
})
