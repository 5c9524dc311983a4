import fc from 'fast-check'
import { expect, test } from 'vitest'
import { correctClosures, correctedClosures, NO_CORRECTIONS } from './closures.ts'

const RATE = 16_000
const ALL = { startSample: 0, endSample: 10_000 }
const FOUND = [100, 200, 300, 400]

test('a move takes the found closure away and adds one, and a second move leaves no trace of the first', () => {
  const once = correctClosures(NO_CORRECTIONS, { remove: [200], add: [230] })
  expect(correctedClosures(FOUND, once, RATE, ALL)).toEqual([100, 230, 300, 400])
  expect(correctClosures(once, { remove: [230], add: [170] })).toEqual({
    addedSamples: [170],
    removedSamples: [200],
  })
})

test('removing an added closure leaves no correction', () => {
  const added = correctClosures(NO_CORRECTIONS, { remove: [], add: [250] })
  expect(correctClosures(added, { remove: [250], add: [] })).toEqual(NO_CORRECTIONS)
})

test('a closure put back where it was found leaves no correction', () => {
  const moved = correctClosures(NO_CORRECTIONS, { remove: [200, 300], add: [230] })
  expect(correctClosures(moved, { remove: [230], add: [200, 300] })).toEqual(NO_CORRECTIONS)
})

test('a correction holds for a closure found up to half a millisecond away, and no further', () => {
  const corrections = { addedSamples: [400], removedSamples: [200] }
  expect(correctedClosures([208, 392], corrections, RATE, ALL)).toEqual([400])
  expect(correctedClosures([209, 391], corrections, RATE, ALL)).toEqual([209, 391, 400])
})

test('a span has only its own added closures', () => {
  const corrections = { addedSamples: [99, 150, 450], removedSamples: [] }
  expect(correctedClosures([200], corrections, RATE, { startSample: 150, endSample: 450 })).toEqual([
    150, 200,
  ])
})

test('any series of changes gives what the same changes to a plain set would', () => {
  const place = fc.integer({ min: 1, max: 12 }).map((n) => 50 * n)
  fc.assert(
    fc.property(fc.array(place), (toggles) => {
      const expected = new Set(FOUND)
      let corrections = NO_CORRECTIONS
      for (const sample of toggles) {
        const wasThere = expected.delete(sample)
        if (!wasThere) expected.add(sample)
        corrections = correctClosures(
          corrections,
          wasThere ? { remove: [sample], add: [] } : { remove: [], add: [sample] },
        )
      }
      expect(correctedClosures(FOUND, corrections, RATE, ALL)).toEqual([...expected].sort((a, b) => a - b))
    }),
    { seed: 1 },
  )
})
