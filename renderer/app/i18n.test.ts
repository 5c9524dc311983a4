import { expect, test } from 'vitest'
import { setLanguage, t, type Message } from './i18n.ts'

const TABLES = import.meta.glob<Record<string, string>>('../*/ko.ts', { eager: true, import: 'default' })
const ENTRIES = Object.values(TABLES).flatMap((table) => Object.entries(table))
const blanksOf = (text: string) => [...new Set(text.match(/(?<=\{)\w+(?=\})/g))].sort()

test('a message that two folders share has one translation', () => {
  const merged = Object.fromEntries(ENTRIES)
  expect(ENTRIES.filter(([message, korean]) => merged[message] !== korean)).toEqual([])
})

test('each translation has the blanks of its message', () => {
  expect(ENTRIES.filter(([message, korean]) => blanksOf(message).join() !== blanksOf(korean).join())).toEqual(
    [],
  )
})

test.each(['en', 'ko'] as const)('each message can be filled in, in %s', (language) => {
  setLanguage(language)
  const unfilled = ENTRIES.filter(([message]) => {
    const values = Object.fromEntries(blanksOf(message).map((name) => [name, 2]))
    return /\{\w+\}|^$/.test(t(message as Message, values))
  })
  expect(unfilled).toEqual([])
})

test('a count picks its form, and has its thousands marked', () => {
  const pauses = (count: number) => t('{count} pause | {count} pauses', { count })
  setLanguage('en')
  expect([0, 1, 1200].map(pauses)).toEqual(['0 pauses', '1 pause', '1,200 pauses'])
  setLanguage('ko')
  expect([1, 1200].map(pauses)).toEqual(['휴지 1개', '휴지 1,200개'])
})
