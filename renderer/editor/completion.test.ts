import { expect, test } from 'vitest'
import { completionsOf, isKnownText } from './completion.ts'

const latin = { name: 'test', classes: { vowel: ['eui', 'E', 'eo', 'e', 'a'] } }
const jamo = { name: 'jamo', classes: { stop: ['\u1100', '\u11a8'] } }

test('symbols in the case typed come first, and the shortest of them first', () => {
  expect(completionsOf('e', latin)).toEqual(['e', 'eo', 'eui', 'E'])
  expect(completionsOf('', latin)).toEqual([])
})

test('a typed letter offers the onset and the coda that it may stand for', () => {
  expect(completionsOf('ㄱ', jamo)).toEqual(['ㄱ', 'ㄱᶜ'])
  expect(['ㄱc', 'ㄱᶜ', 'ㄴ'].map((text) => isKnownText(text, jamo))).toEqual([true, true, false])
})

test('a pause needs no place in the set', () => {
  expect(['sil', '', ' a ', 'eu'].map((text) => isKnownText(text, latin))).toEqual([true, true, true, false])
})
