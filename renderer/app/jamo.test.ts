import { expect, test } from 'vitest'
import { legible, typedJamo } from './jamo.ts'

test("a syllable's jamo show as letters, and type back", () => {
  const jamo = [...'학생흫'.normalize('NFD')]
  expect(jamo.map(legible)).toEqual(['ㅎ', 'ㅏ', 'ㄱᶜ', 'ㅅ', 'ㅐ', 'ㅇᶜ', 'ㅎ', 'ㅡ', 'ㅎᶜ'])
  expect(['ㅎ', 'ㅏ', 'ㄱc', 'ㅅ', 'ㅐ', 'ㅇᶜ'].map(typedJamo).join('').normalize('NFC')).toBe('학생')
})

test('other labels are left alone', () => {
  expect([legible('학생 gc'), typedJamo('gc')]).toEqual(['학생 gc', 'gc'])
})
