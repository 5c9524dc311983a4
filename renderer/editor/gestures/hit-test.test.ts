import { expect, test } from 'vitest'
import { annotationOf } from '../../../common/test-support.ts'
import { audibleSpan, sceneOf } from '../scene.ts'
import { neighbourBoundary, onNeighbourLane } from '../stepping.ts'
import { hitTest } from './hit-test.ts'

const scene = sceneOf(
  annotationOf('sil:200 n:10 a:10 i:180 sil:200'),
  { name: 'none', classes: {} },
  [100, 300],
)
// A pixel is a sample.
const axis = { startSample: 0, endSample: 600, widthPx: 600 }

test('a boundary is grabbed within five pixels, and the start of the recording never', () => {
  expect(hitTest({ scene, axis }, 0, 395)).toEqual({ kind: 'boundary', tier: 0, index: 4 })
  expect(hitTest({ scene, axis }, 0, 394)).toEqual({ kind: 'interval', tier: 0, index: 3 })
  expect(hitTest({ scene, axis }, 0, 1)).toEqual({ kind: 'interval', tier: 0, index: 0 })
})

test('in a signal, only the selected boundary is grabbed', () => {
  const selection = { kind: 'boundary', tier: 0, index: 4 }
  expect([402, 220].map((x) => hitTest({ scene, axis, selection }, 'signal', x))).toEqual([
    selection,
    undefined,
  ])
})

test('between two mid-points lies their diphone', () => {
  expect(hitTest({ scene, axis }, 'diphones', 312)).toEqual({ kind: 'mark', position: 3 })
  expect(hitTest({ scene, axis }, 'diphones', 260)).toEqual({
    kind: 'range',
    startSample: 215,
    endSample: 310,
  })
})

test('what is grabbed can be heard and stepped from', () => {
  const boundary = hitTest({ scene, axis }, 0, 220)
  const span = { startSample: 220, endSample: 220 }
  expect(audibleSpan(scene, boundary, axis)).toEqual({ startSample: 210, endSample: 400 })
  expect([-1, 1].map((step) => neighbourBoundary(scene, span, 0, step).index)).toEqual([2, 4])
  expect(onNeighbourLane(scene, boundary, span, 1, 1)).toEqual({ kind: 'join', position: 1 })
})
