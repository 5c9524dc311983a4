import { describe, expect, it } from 'vitest'
import { read, tier, tiersOf } from '../test-support.ts'

/** Rows of 0.1 s each. */
const rows = (...labels: string[]) =>
  labels.map((label, i) => `${i * 1e6} ${(i + 1) * 1e6} ${label}\n`).join('')
const labelsOf = (text: string) => tiersOf(text).map(({ items }) => items.map(({ label }) => label))

describe('reading a .lab file', () => {
  it('reads 100 ns units, and keeps gaps and labels of no length', () => {
    expect(tiersOf('0 1250000 a\n1250000 1250000 sp\n\n  2000000\t3000000\tb')).toEqual([
      tier('phones', [0, 0.125, 'a'], [0.125, 0.125, 'sp'], [0.2, 0.3, 'b']),
    ])
  })

  it.each(['0 0.25 a\n0.25 1 b', '0,0 0,25 a\n0,25 1,0 b'])('reads seconds in %j', (text) => {
    expect(tiersOf(text)).toEqual([tier('phones', [0, 0.25, 'a'], [0.25, 1, 'b'])])
  })

  it('does not take whole seconds for a colour, or large decimals for seconds', () => {
    expect(tiersOf('0.0 1 a\n1.0 2 b')).toEqual([tier('phones', [0, 1, 'a'], [1, 2, 'b'])])
    expect(tiersOf('0.0 2500000.0 a')).toEqual([tier('phones', [0, 0.25, 'a'])])
  })

  it('makes a tier of the word column, past scores and comments', () => {
    const words = tiersOf(rows('sil -1.5', 'g -20.5 가 -3e2', 'a ; a note', 'n 나'))[1]
    expect(words).toEqual(tier('words', [0.1, 0.3, '가'], [0.3, 0.4, '나']))
  })

  it('tells a numbered third level from scores', () => {
    expect(labelsOf(rows('n 나 0', 'a', 'i 12 이 3'))).toEqual([['n', 'a', 'i'], ['나', '이'], ['0']])
  })

  it.each([
    ['HTS', ['x^x-a+a=x@1[2] x^x-a+a=x@1', 'x^x-a+a=x@1[3]', 'x^a-a+x=x@2[2] x^a-a+x=x@2', 'x^a-a+x=x@2[3]']],
    ['bracketed', ['a[2]', 'a[3]', 'a[2]', 'a[3]']],
    ['named', ['a_s2 -1 a -2', 'a_s3 -1', 'a_s2 -1 a -2', 'a_s4 -1']],
    ['bare', ['s2 -1 a -2', 's3 -1', 's2 -1 a -2', 's4 -1']],
  ])('collapses %s states, keeping a repeated phone apart', (_, labels) => {
    expect(tiersOf(rows(...labels))).toEqual([tier('phones', [0, 0.2, 'a'], [0.2, 0.4, 'a'])])
  })

  it.each([
    [
      ['sil', 'k+a', 'k-a+n', 'a-n'],
      ['sil', 'k', 'a', 'n'],
    ],
    [
      ['k+a', 'k-a'],
      ['k', 'a'],
    ],
    [
      ['a-b', 'L+H*', 's1'],
      ['a-b', 'L+H*', 's1'],
    ],
    [
      ['\\352\\260\\200', '\\263\\252'],
      ['가', '나'],
    ],
    [
      ['"a b"', "'1'", "\\'em", '"a', 'r\\', 'M\\i'],
      ['a b', '1', "'em", '"a', 'r\\', 'M\\i'],
    ],
  ])('reads the names %j as %j', (names, labels) => {
    expect(labelsOf(rows(...names))).toEqual([labels])
  })

  it.each([
    ['0 1x00000 a\n1000000 2000000 b', /^Line 1: "1x00000" is not a time/],
    ['0 oops a', /^Line 1: "oops" is not a time/],
    [`${rows('a', 'b')}2000000 30`, /^Line 3: .* is not "start end label"/],
    [`${rows('a')}1000000 20000 b`, /^Line 2: .* before its start/],
    ['0 500,000 a', /decimals or thousands/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})

describe('reading an MLF', () => {
  it('gives each entry its stem', () => {
    const heads = ['"*/a.1.lab"', '"C:\\data\\201.rec"', '"/x/\\352\\260\\200.lab"']
    const { entries } = read(`#!MLF!#\n${heads.map((head) => `${head}\n${rows('a')}.\n`).join('')}`)
    expect(entries.map(({ folders }) => folders)).toEqual([undefined, ['C:', 'data'], ['x']])
    expect(entries).toMatchObject(
      ['a.1', '201', '가'].map((stem) => ({ stem, tiers: [tier('phones', [0, 0.1, 'a'])] })),
    )
  })

  it.each(['a\n', 'a -1.5'])(
    'reads a last entry that ends in %j without its full stop, and says so',
    (end) => {
      const { entries, notes } = read(`#!MLF!#\n"a.lab"\n0 1000000 ${end}`)
      expect(entries).toEqual([{ stem: 'a', tiers: [tier('phones', [0, 0.1, 'a'])] }])
      expect(notes).toEqual([expect.stringMatching(/^Line 3: .* cut off/)])
    },
  )

  it('reads on past broken entries', () => {
    const text = `#!MLF!#
"bad.lab"\n0 x a\n.
"untimed.lab"\na\n.
"open.lab"\n0 1000000 a
"*.lab" -> "dir"
"good.lab"\n0 1000000 a\n.
"cut.lab"\n0 1000000 a`
    const { entries, notes } = read(text)
    expect(entries.map(({ stem, problem }) => [stem, problem])).toEqual([
      ['bad', expect.stringMatching(/^Line 3: "x" is not a time/)],
      ['untimed', undefined],
      ['open', expect.stringMatching(/^Line 9: .* no closing/)],
      ['good', undefined],
      ['cut', expect.stringMatching(/^Line 15: .* no closing/)],
    ])
    expect(notes).toEqual([expect.stringMatching(/^Line 10: .* names no single recording/)])
  })
})
