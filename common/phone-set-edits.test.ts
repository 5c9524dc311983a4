import { expect, test } from 'vitest'
import { editPhoneSet } from './phone-set-edits.ts'
import { classOf, detailsOf, isKnownLabel, symbolsOf } from './phone-set.ts'

const add = (...symbols) => ({ type: 'add', symbols })
const setList = (symbol, list, ...values) => ({ type: 'setList', symbol, list, values })
const edited = (...edits) =>
  edits.reduce(editPhoneSet, { name: 'test', classes: { vowel: ['a'], nasal: ['n', 'O'] } })

test('an alias is known, and follows its symbol from class to class, but is not offered', () => {
  const phoneSet = edited(setList('O', 'aliases', 'X', 'constructor'))
  expect([isKnownLabel(phoneSet, 'X'), classOf(phoneSet, 'constructor')]).toEqual([true, 'nasal'])
  expect(symbolsOf(phoneSet)).toEqual(['a', 'n', 'O'])
  const moved = editPhoneSet(phoneSet, { type: 'setClass', symbol: 'O', phoneClass: 'glide' })
  expect(['O', 'X', 'n'].map((label) => classOf(moved, label))).toEqual(['glide', 'glide', 'nasal'])
})

test('a new symbol is classed by its spelling', () => {
  expect(edited(add('m', 't')).classes).toEqual({ vowel: ['a'], stop: ['t'], nasal: ['n', 'O', 'm'] })
})

test('a symbol that is removed takes its aliases, and its place among similar contexts, with it', () => {
  const phoneSet = edited(
    setList('O', 'aliases', 'X'),
    setList('n', 'similar', 'O', 'a'),
    setList('n', 'features', 'alveolar'),
    { type: 'remove', symbol: 'O' },
  )
  expect(['O', 'X'].some((label) => isKnownLabel(phoneSet, label))).toBe(false)
  expect(detailsOf(phoneSet, 'n')).toEqual({
    symbol: 'n',
    aliases: [],
    features: ['alveolar'],
    similar: ['a'],
  })
})

test.each([
  [add(''), 'cannot be empty'],
  [add('t s'), '“t s” has white space'],
  [add('SIL'), '“SIL” is read as a pause'],
  [add('$&', '$&'), '“$&” is given twice'],
  [add('n'), '“n” is in the set already'],
  [add('ng'), '“ng” is an alias of “O” already'],
  [setList('n', 'aliases', 'ng'), '“ng” is an alias of “O” already'],
  [setList('n', 'aliases', 'a'), '“a” is in the set already'],
  [setList('n', 'aliases', 'pau'), 'is read as a pause'],
  [setList('n', 'similar', 'ng'), '“ng” is not a symbol'],
  [setList('n', 'similar', 'n'), 'for itself'],
  [{ type: 'remove', symbol: 'q' }, '“q” is not a symbol'],
])('%j is refused', (edit, cause) => {
  expect(() => edited(setList('O', 'aliases', 'ng'), edit)).toThrow(cause)
})
