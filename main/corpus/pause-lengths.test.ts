import { expect, test } from 'vitest'
import { undo } from './history.ts'
import { thresholdsOf } from './pause-lengths.ts'
import { workbench } from './test-support.ts'

test('the proposed thresholds follow the pauses as they change, but not in a snapshot', async () => {
  const { add, edit, project } = workbench()
  // Each threshold is the geometric mean of the lengths on either side of it.
  await add({ a: 'a:100 sil:50 a:100 sil:200 a:100 sil:800 a:100' })
  expect(thresholdsOf(project)).toEqual([100, 400])
  await project.withSnapshot(async (snapshot) => {
    expect(thresholdsOf(snapshot)).toEqual([100, 400])
    edit('a', { type: 'move', tier: 0, index: 6, sample: 16_000 })
    expect([thresholdsOf(project), thresholdsOf(snapshot)]).toEqual([
      [100, 300],
      [100, 400],
    ])
  })
  undo(project)
  expect(thresholdsOf(project)).toEqual([100, 400])
})

test('thresholds that were proposed in a transaction go with it when it fails', async () => {
  const { add, edit, project } = workbench()
  await add({ a: 'a:100 sil:50 a:100 sil:200 a:100 sil:800 a:100' })
  const failing = () => {
    edit('a', { type: 'move', tier: 0, index: 6, sample: 16_000 })
    throw new Error(thresholdsOf(project).join())
  }
  // The first time, the feed of changes is started inside the transaction too.
  for (let time = 0; time < 2; time++) {
    expect(() => project.transaction(failing)).toThrow('100,300')
    expect(thresholdsOf(project)).toEqual([100, 400])
  }
})
