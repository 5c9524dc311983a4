import { describe, expect, it } from 'vitest'
import { pointTier, read, tier, tiersOf } from '../test-support.ts'

describe('reading a table of times', () => {
  it.each([
    'start,end,label\n0,0.125,n\n0.125,0.25,a',
    'sep=;\nMy labels;;;\n;;;\nStart (s);End (s);Label;\n0;0,125;n;\n;;;\n0,125;0,25;"a";\n',
    '"Phone","Begin","Duration"\n"a","0,125","0,125"\n"n","0","0,125"',
    'tmin\ttier\ttext\ttmax\n0\tphones\tn\t0.125\n0.125\tphones\ta\t0.25',
    'start_ms,end_ms,label\n0,125,n\nstart_ms,end_ms,label\n125,250,a',
    'start|end|label\n0|1250000|n\n1250000|2500000|a',
    '시작,끝,음소\n00:00:00.000,00:00:00.125,n\n0:00.125,0:00.25,a',
    'Onset;Offset;Laut\n0;0.125;n\n0.125;0.25;a',
    'start end label\n0 0.125 n\n0.125 0.25 a',
  ])('reads %j', (text) => {
    expect(read(text).entries).toEqual([{ tiers: [tier('phones', [0, 0.125, 'n'], [0.125, 0.25, 'a'])] }])
  })

  it('reads one column of times as points', () => {
    expect(tiersOf('time,label\n0.5,H*')).toEqual([pointTier('points', [0.5, 'H*'])])
  })

  it("reads Madi's export back, without its guards against formulas", () => {
    const text = `utterance,tier,start,end,label,status
'-a.wav,phones,0,1,'=cmd(),x
'-a.wav,phones,1,2,''@,x
'-a.wav,phones,2,3,'em,x
'-a.wav,tones,1,1," H\nb1,""L""",x
b,phones,0,1,,x`
    expect(read(text).entries).toEqual([
      {
        stem: '-a.wav',
        tiers: [
          tier('phones', [0, 1, '=cmd()'], [1, 2, "'@"], [2, 3, "'em"]),
          pointTier('tones', [1, ' H\nb1,"L"']),
        ],
      },
      { stem: 'b', tiers: [tier('phones', [0, 1, ''])] },
    ])
  })

  it('loses only the recording of a broken row', () => {
    const { entries } = read('file,start,end,word\nx/a.wav,0.0,soon,yes\nx/b.wav,0.0,0.5,no')
    expect(entries).toEqual([
      { stem: 'a', tiers: [], problem: expect.stringMatching(/^Line 2: "soon" is not a time/) },
      { stem: 'b', tiers: [tier('words', [0, 0.5, 'no'])] },
    ])
  })

  it.each([
    ['start,end,label\n', /no rows/],
    ['utterance,tier,start,end\na1,phones,0,0.5', /^Line 1: .* no column of labels/],
    ['start,end,label\n0.1,,a', /^Line 2: a time is missing/],
    ['start,end,label\n0,1,0,2,a', /^Line 2: the row has 5 cells/],
    ['file,start,end,label\na,0.0,0.1,a\n,0.1,0.2,b', /^Line 3: the row names no recording/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
