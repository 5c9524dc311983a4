import { expect, test } from 'vitest'
import { cellAfter, windowOf } from './sheet-geometry.ts'

const shown = (startSample, endSample, boundarySample = null) =>
  Object.values(windowOf({ startSample, endSample, boundarySample, sampleRate: 1000 }))

test('a cell is centred on its boundary or its hit, and widens only for a long one', () => {
  expect(shown(1000, 1100)).toEqual([850, 1250])
  expect(shown(1000, 1100, 1020)).toEqual([820, 1220])
  expect(shown(1000, 2000)).toEqual([850, 2150])
  expect(shown(0, 50)).toEqual([0, 400])
  expect(shown(0, 600_000)).toEqual([297_500, 302_500])
})

test('keys move through the grid and stop at its ends', () => {
  const after = (key, from) => cellAfter(key, from, { count: 10, columns: 4, rowsInView: 2 })
  expect([after('ArrowDown', -1), after('ArrowDown', 1), after('ArrowDown', 7)]).toEqual([0, 5, 9])
  expect([after('ArrowUp', 2), after('ArrowLeft', 0), after('PageUp', 9), after('End', -1)]).toEqual([
    2, 0, 1, 9,
  ])
  expect(after('a', 3)).toBeUndefined()
})
