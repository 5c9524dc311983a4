import { expect, test } from 'vitest'
import { PartCache } from './part-cache.ts'

const asks = (keys) => [...keys].map((key) => ({ key }))

function cacheOf(capacity) {
  const batches = []
  const cache = new PartCache(capacity, async (asked) => {
    batches.push(asked.map(({ key }) => key).join(''))
    if (asked.some(({ key }) => key === '!')) throw new Error('It is gone.')
    return asked.map(({ key }) => `${key}${batches.length}`)
  })
  return { cache, batches }
}

test('of the wishes made during a load, only the last is worked on', async () => {
  const { cache, batches } = cacheOf(9)
  await Promise.all(['ab', 'c', 'd', 'be'].map((keys) => cache.want(asks(keys))))
  expect(batches).toEqual(['ab', 'e'])
})

test('the oldest parts go, but never one that is wanted', async () => {
  const { cache } = cacheOf(3)
  for (const keys of ['abc', 'ad']) await cache.want(asks(keys))
  expect(cache.all()).toEqual(['a1', 'c1', 'd2'])
})

test('a renewed part stays on show, and an answer from before the renewal is not used', async () => {
  const { cache } = cacheOf(3)
  await cache.want(asks('a'))
  cache.renew()
  cache.renew()
  expect([cache.get({ key: 'a' }), cache.isSettled(asks('a'))]).toEqual(['a1', false])
  await cache.want(asks('a'))
  expect(cache.get({ key: 'a' })).toBe('a3')
})

test('a failure is told, and not tried over and over', async () => {
  const { cache, batches } = cacheOf(3)
  for (const keys of ['!', '!']) await cache.want(asks(keys))
  expect([cache.problem, batches]).toEqual(['It is gone.', ['!']])
})
