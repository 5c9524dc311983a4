import { expect, test } from 'vitest'
import { matrixOf } from '../../common/diphone-matrix.ts'
import { moved, nextMissing } from './matrix-moves.ts'

const phones = Object.entries({ _: 'pause', a: 'vowel', i: 'vowel', o: 'vowel', m: 'nasal', n: 'nasal' }).map(
  ([symbol, sound]) => ({ symbol, sound }),
)

test.each([
  ['ArrowRight', false, [2, 2], [2, 3]],
  ['ArrowUp', false, [0, 2], [0, 2]],
  ['ArrowDown', true, [1, 2], [4, 2]],
  ['ArrowLeft', true, [1, 3], [1, 1]],
  ['End', false, [1, 3], [1, 5]],
  ['x', false, [1, 3], undefined],
])('%s (by class: %s) leads from %j to %j', (key, byClass, from, to) => {
  expect(moved(phones, from, key, byClass)).toEqual(to)
})

test('the next missing diphone is one that the catalogue wants, and the search goes round', () => {
  const [an, ai, om] = ['an', 'ai', 'om'].map(([left, right]) => ({ left, right }))
  const matrix = matrixOf({ phones, types: [{ ...an, count: 1 }], borrowings: [], wanted: [an, ai, om] })
  const after = ({ left, right }) => nextMissing(matrix, (cell) => cell.left === left && cell.right === right)
  expect([after(ai), after(om)]).toMatchObject([om, ai])
})
