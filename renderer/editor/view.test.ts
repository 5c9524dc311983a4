import { expect, test } from 'vitest'
import { lengthOf, MIN_VIEW_SAMPLES, revealing, rulerTicks, sampleAt, scrolled, xOf, zoomed } from './view.ts'

const view = { startSample: 1000, endSample: 3000 }

test('pixels and samples map onto each other', () => {
  const axis = { ...view, widthPx: 500 }
  expect([xOf(axis, 1500), sampleAt(axis, 125)]).toEqual([125, 1500])
})

test('zooming holds its anchor still, and stops at a few samples and at the whole recording', () => {
  expect(zoomed(view, 0.5, 1500, 10_000)).toEqual({ startSample: 1250, endSample: 2250 })
  expect(lengthOf(zoomed(view, 1e-9, 1500, 10_000))).toBe(MIN_VIEW_SAMPLES)
  expect(zoomed(view, 100, 1500, 10_000)).toEqual({ startSample: 0, endSample: 10_000 })
})

test('scrolling stops at the ends', () => {
  expect(scrolled(view, -1, 4000)).toEqual({ startSample: 0, endSample: 2000 })
  expect(scrolled(view, 1, 4000)).toEqual({ startSample: 2000, endSample: 4000 })
})

test('the view moves only for what it does not show', () => {
  expect(revealing(view, { startSample: 1500, endSample: 1600 }, 10_000)).toBe(view)
  expect(revealing(view, { startSample: 5000, endSample: 5200 }, 10_000)).toEqual({
    startSample: 4100,
    endSample: 6100,
  })
})

test('the ruler has round times, as fine as there is room for', () => {
  const texts = (startSample, endSample) =>
    rulerTicks({ startSample, endSample, widthPx: 400 }, 16_000, 80).map((tick) => tick.text)
  expect(texts(1000, 33_000)).toEqual(['0.5', '1.0', '1.5', '2.0'])
  expect(texts(16_001, 16_065)).toEqual(['1.001', '1.002', '1.003', '1.004'])
})
