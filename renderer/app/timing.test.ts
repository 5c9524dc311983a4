import { expect, test } from 'vitest'
import { oneAtATime } from './timing.ts'

test('calls during a run become one more run, and a failure does not block the next', async () => {
  let [value, seen] = [0, []]
  const run = oneAtATime(async () => {
    seen.push(value)
    if (await Promise.resolve(value < 0)) throw new Error('refused')
  })
  await Promise.all([1, 2, 3].map((next) => ((value = next), run())))
  expect(seen).toEqual([1, 3])
  ;[value, seen] = [-1, []]
  await expect(run()).rejects.toThrow('refused')
  value = 4
  await run()
  expect(seen).toEqual([-1, 4])
})
