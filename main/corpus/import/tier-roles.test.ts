import { expect, test } from 'vitest'
import { assignRoles } from './tier-roles.ts'

function roles(sizes, file = 'a.TextGrid') {
  const tiers = Object.entries(sizes).map(([name, length]) => ({
    name,
    kind: 'interval',
    items: Array.from({ length }),
  }))
  const { phones, words, others, note } = assignRoles(tiers, file)
  return [phones?.name, words?.name, others.length, note !== undefined]
}

test('tiers are matched to their roles by name', () => {
  expect(roles({ 'anna - words': 3, 'anna - phones': 9 })).toEqual([
    'anna - phones',
    'anna - words',
    0,
    false,
  ])
  expect(roles({ Word: 3, Phoneme: 8, Phonetic: 9 })).toEqual(['Phonetic', 'Word', 1, false])
})

test('with no such name, the finest tier is taken for the phones, with a note', () => {
  expect(roles({ coarse: 3, fine: 9 })).toEqual(['fine', undefined, 1, true])
})

test('words are never taken for phones', () => {
  expect(roles({ words: 9, sentence: 3 })).toEqual([undefined, 'words', 1, false])
  expect(roles({ phones: 3 }, 'a.wrd')).toEqual([undefined, 'phones', 0, false])
})
