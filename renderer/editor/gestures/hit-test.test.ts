import { expect, test } from 'vitest'
import { annotationOf } from '../../../common/test-support.ts'
import { audibleSpan, cursorAt } from '../scene.ts'
import { extended, neighbour, neighbourBoundary, thingAt } from '../stepping.ts'
import { circleAt, hitTest } from './hit-test.ts'

const CLOSURES = [230, 250, 300, 303]
const scene = {
  ...annotationOf('sil:200 n:10 a:10 i:180 sil:200'),
  phoneSet: { name: 'none', classes: {} },
  thresholdsMs: [100, 300],
  closuresIn: ({ startSample, endSample }) =>
    CLOSURES.filter((sample) => sample >= startSample && sample < endSample),
}
// A pixel is a sample.
const axis = { startSample: 0, endSample: 600, widthPx: 600 }
const sight = { scene, axis, selection: cursorAt(300) }

test('a boundary is grabbed within five pixels, and the start of the recording never', () => {
  expect(hitTest(sight, 0, 395)).toEqual({ kind: 'boundary', tier: 0, index: 4 })
  expect(hitTest(sight, 0, 394)).toEqual({ kind: 'interval', tier: 0, index: 3 })
  expect(hitTest(sight, 0, 1)).toEqual({ kind: 'interval', tier: 0, index: 0 })
})

test('in a signal, only the selected boundary is grabbed', () => {
  const selection = { kind: 'boundary', tier: 0, index: 4 }
  expect([402, 220].map((x) => hitTest({ ...sight, selection }, 'signal', x))).toEqual([selection, undefined])
})

test('between two mid-points lies their diphone', () => {
  expect(hitTest(sight, 'diphones', 312)).toEqual({ kind: 'mark', index: 3, mark: 'midSample' })
  expect(hitTest(sight, 'diphones', 260)).toEqual({ kind: 'range', startSample: 215, endSample: 310 })
})

test('a closure is grabbed only where it can be told from its neighbours', () => {
  expect([252, 240, 301].map((x) => hitTest(sight, 'closures', x))).toEqual([
    { kind: 'closure', sample: 250 },
    undefined,
    undefined,
  ])
})

test('the circle is at the top of a tier, at the cursor, where the tier has no boundary', () => {
  expect([circleAt(sight, 0, 302, 6), circleAt(sight, 0, 302, 20), circleAt(sight, 0, 320, 6)]).toEqual([
    300,
    undefined,
    undefined,
  ])
  const onBoundary = { ...sight, selection: { kind: 'boundary', tier: 0, index: 4 } }
  expect([0, 1].map((tier) => circleAt(onBoundary, tier, 400, 6))).toEqual([undefined, 400])
})

test('what is grabbed can be heard and stepped from', () => {
  const boundary = hitTest(sight, 0, 220)
  const span = { startSample: 220, endSample: 220 }
  expect(audibleSpan(scene, boundary, axis)).toEqual({ startSample: 210, endSample: 400 })
  expect([-1, 1].map((step) => neighbourBoundary(scene, span, 0, step).index)).toEqual([2, 4])
  expect(extended(scene, span, 0, -1)).toEqual({ startSample: 210, endSample: 220 })
  expect(extended(scene, span, 0, 1)).toEqual({ startSample: 220, endSample: 400 })
  const join = thingAt(scene, 'breaks', 220)
  expect(join).toEqual({ kind: 'join', index: 2 })
  expect([-1, 1].map((step) => neighbour(scene, join, span, 'breaks', step).index)).toEqual([1, 3])
})
