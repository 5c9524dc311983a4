import { describe, expect, it } from 'vitest'
import { parseSentence } from './script.ts'

const phonesOf = (line: string) =>
  parseSentence(line).phrases.flatMap(({ words }) => words.map(({ phones }) => phones.join(' ')))

describe('parseSentence', () => {
  it('keeps pauses and pronunciations out of the text', () => {
    const { text, phrases } = parseSentence('저기요, // 학생[학쌩], /// 비가 / 와요.')
    expect(text).toBe('저기요, 학생, 비가 와요.')
    expect(phrases.map(({ pauseAfter }) => pauseAfter)).toEqual(['medium', 'long', 'short', undefined])
  })

  it.each([
    ['학생[학쌩]', ['h a gc ss ae ng']],
    ['간다', ['g a nc dv a']],
    ['비가 간다', ['b i gv a', 'gv a nc dv a']],
    ['비가 / 간다', ['b i gv a', 'g a nc dv a']],
    ['시소 흘러', ['sh i s o', 'h eu lc l eo']],
    ['잘 안 와', ['j a r', 'a n', 'wa']],
    ['강 위', ['g a ng', 'wi']],
  ])('says %s', (line, phones) => {
    expect(phonesOf(line)).toEqual(phones)
  })

  it('refuses a spelling that needs a pronunciation', () => {
    expect(() => parseSentence('값')).toThrow('값')
  })
})
