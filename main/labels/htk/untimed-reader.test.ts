import { describe, expect, it } from 'vitest'
import { read } from '../test-support.ts'

describe('reading labels without times', () => {
  it.each([
    ['sil\nk\n4\n', 'phones', ['sil', 'k', '4']],
    ['sil\nk+a\nk-a+n\na-n\n///\nsil', 'phones', ['sil', 'k', 'a', 'n']],
    ['x^x-k+a=x@1_2/A:0;0|x[2]\nx^x-k+a=x@1_2/A:0;0|x[3]\nx^k-a+x=x@2_1/A:0;0|x[2]', 'phones', ['k', 'a']],
    ['x^x-k+a=x@1_2/A:0;0|x', 'phones', ['k']],
    ['GOOD\nMORNING\n', 'words', ['GOOD', 'MORNING']],
    ['학생이\n\\352\\260\\200\n간다', 'words', ['학생이', '가', '간다']],
  ])('reads %j as %s', (text, name, labels) => {
    expect(read(text).entries).toEqual([{ tiers: [], untimed: [{ name, labels }] }])
  })

  it('names the tier of an MLF by all its entries, and reads a column of words', () => {
    const { entries } = read('#!MLF!#\n"a.lab"\nI\n.\n"b.lab"\nGOOD\nMORNING\n.\n"c.lab"\nn 나\na\n.')
    expect(entries.map(({ untimed }) => untimed)).toEqual([
      [{ name: 'words', labels: ['I'] }],
      [{ name: 'words', labels: ['GOOD', 'MORNING'] }],
      [
        { name: 'phones', labels: ['n', 'a'] },
        { name: 'words', labels: ['나'] },
      ],
    ])
  })

  it.each(['hello', 'sil k a sil', 'Well,\nyes.'])('leaves %j to be a transcript', (text) => {
    expect(read(text).format).toBe('text')
  })

  it('refuses a vocabulary', () => {
    const words = [...'abcdef'].flatMap((first) => [...'aeiou'].map((second) => first + second))
    expect(() => read(words.join('\n'))).toThrow(/list of 30 different symbols/)
  })
})
