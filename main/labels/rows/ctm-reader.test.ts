import { describe, expect, it } from 'vitest'
import { read, tier, tiersOf } from '../test-support.ts'

describe('reading a CTM file', () => {
  it('gathers unsorted rows by recording, past comments and confidences', () => {
    const text = ';; made up\nb 1 0.1 0.2 학교에 0.9\na 1 0.3 0.4 world NA lex kim\n\na\t1\t0.1\t0.2\thello\n'
    expect(read(text).entries).toEqual([
      { stem: 'b', tiers: [tier('words', [0.1, 0.3, '학교에'])] },
      { stem: 'a', tiers: [tier('words', [0.1, 0.3, 'hello'], [0.3, 0.7, 'world'])] },
    ])
  })

  it('gives each channel a tier', () => {
    expect(tiersOf('4711 B 0.5 0.5 again\n4711 A 0.0 1.0 hello')).toEqual([
      tier('A - words', [0, 1, 'hello']),
      tier('B - words', [0.5, 1, 'again']),
    ])
  })

  it("takes Kaldi's place marks off the phones", () => {
    expect(tiersOf('u 1 0.0 0.5 SIL\nu 1 0.5 0.5 k_h_B\nu 1 1.0 0.5 a_E')).toEqual([
      tier('phones', [0, 0.5, 'SIL'], [0.5, 1, 'k_h'], [1, 1.5, 'a']),
    ])
  })

  it.each(['u 1 0.00 0.10 35\nu 1 0.10 0.05 12', 'u 1 0.00 0.10 35 1.00\nu 1 0.10 0.05 12 1.00'])(
    'reads the numbered phones of %j',
    (text) => expect(tiersOf(text)).toEqual([tier('phones', [0, 0.1, '35'], [0.1, 0.15, '12'])]),
  )

  it("lets the file's name tell short words from phones", () => {
    const nameIn = (fileName: string) =>
      read('u 1 0.0 0.1 to\nu 1 0.1 0.1 be', { fileName }).entries[0]!.tiers[0]!.name
    expect(['words/ali.ctm', 'ali.words.ctm'].map(nameIn)).toEqual(['phones', 'words'])
  })

  it('takes the first of each set of alternatives', () => {
    const set = (...rows: string[]) =>
      `u 1 * * <ALT_BEGIN>\n${rows.join('\nu 1 * * <ALT>\n')}\nu 1 * * <ALT_END>\n`
    const { entries, notes } = read(
      set('u 1 0.0 0.5 this', 'u 1 0.0 0.5 these') + set('u 1 * * @', 'u 1 0.5 0.1 uh'),
    )
    expect(entries[0]!.tiers).toEqual([tier('words', [0, 0.5, 'this'])])
    expect(notes).toEqual([expect.stringMatching(/^Line 1: there are alternatives/)])
  })

  it.each([
    ['b 1 0.x 0.1 a', /"0.x" is not a time/],
    ['b 1 0.1 -0.1 a', /negative/],
    ['b 1 0.1 0.1', /is not "recording channel/],
    ['b 1 0.1 0.1 New York', /without spaces/],
    ['b 1 * * <ALT_BEGIN>', /no <ALT_END>/],
  ])('loses only the recording of the row %j', (row, message) => {
    const problems = read(`a 1 0.0 0.1 a\n${row}\nc 1 0.0 0.1 a`).entries.map(({ problem }) => problem)
    expect(problems).toEqual([undefined, expect.stringMatching(/^Line 2: /), undefined])
    expect(problems[1]).toMatch(message)
  })
})
