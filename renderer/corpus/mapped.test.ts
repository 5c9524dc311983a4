import { expect, test, vi } from 'vitest'
import { ref, shallowRef } from 'vue'
import { mapped } from './mapped.ts'

test('only a replaced item is mapped again, and an equal value leaves the result as it was', () => {
  const [words, lengthOf] = [shallowRef(['a', 'bb', 'ccc']), vi.fn((word) => word.length)]
  const lengths = mapped(words, () => lengthOf)
  const first = lengths.value
  words.value = ['a', 'xx', 'ccc']
  expect(lengths.value).toBe(first)
  words.value = ['a', 'xx', 'c']
  expect([first, lengths.value]).toEqual([
    [1, 2, 3],
    [1, 2, 1],
  ])
  expect(lengthOf).toHaveBeenCalledTimes(5)
})

test('another mapping, or another length, maps every item', () => {
  const [numbers, factor] = [shallowRef([1, 2]), ref(2)]
  const scaled = mapped(numbers, () => {
    const by = factor.value
    return (number) => number * by
  })
  expect(scaled.value).toEqual([2, 4])
  factor.value = 3
  expect(scaled.value).toEqual([3, 6])
  numbers.value = [2]
  expect(scaled.value).toEqual([6])
})
