import { expect, test } from 'vitest'
import type { CopiedPhone } from '../../common/api/copying.ts'
import { diphonesOf, matchLevels } from './rules.ts'

const phone = (label: string, symbol: string, start: number, end: number): CopiedPhone => ({
  ...{ label, symbol, start, end },
  isFallback: false,
  entry: 'recorded',
})

test("a diphone runs from middle to middle, under the voice's name and the corpus's labels", () => {
  const diphones = diphonesOf([phone('eo', 'V', 0, 0.2), phone('_', '_', 0.2, 0.6)], 100)
  expect(diphones).toMatchObject([
    { name: '_-V', left: '_', right: 'eo', startSample: 0, endSample: 10 },
    { name: 'V-_', startSample: 10, endSample: 40 },
  ])
  expect(diphonesOf([phone('_', '_', 0, 1), phone('a', 'a', 1, 2), phone('_', '_', 2, 2)], 100)).toHaveLength(
    2,
  )
})

test('the louder sound is turned down, and silence changes nothing', () => {
  const [quiet, loud] = [Float32Array.of(0.25, -0.25), Float32Array.of(-1, 1)]
  matchLevels(quiet, loud)
  matchLevels(quiet, new Float32Array(2))
  expect([...quiet, ...loud]).toEqual([0.25, -0.25, -0.25, 0.25])
})
