import { expect, test } from 'vitest'
import { cellAt, gridFor } from './map-grid.ts'

test('cells shrink to fit the box, down to a pixel', () => {
  expect(gridFor(40, 300, 100, 14)).toEqual({ cellPx: 14, columns: 21, lines: 2 })
  expect(gridFor(300, 300, 100, 14)).toEqual({ cellPx: 10, columns: 30, lines: 10 })
  expect(gridFor(36_000, 300, 100, 14)).toEqual({ cellPx: 1, columns: 300, lines: 120 })
})

test('cells are counted in reading order', () => {
  expect(cellAt({ cellPx: 10, columns: 30, lines: 10 }, 25, 19)).toBe(32)
})
