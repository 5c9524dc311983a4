import { describe, expect, it } from 'vitest'
import { pointTier, read, tier, tiersOf } from '../test-support.ts'

describe('reading Audacity labels', () => {
  it.each(['.', ','])('reads regions, points and empty labels with the decimal mark %j', (mark) => {
    const text = '0.0\t0.5\tthe "first" take\n\\\t100.0\t900.0\n0.5\t0.75\t\n0.6\t0.6\tclick\n'
    expect(tiersOf(text.replaceAll('.', mark))).toEqual([
      tier('labels', [0, 0.5, 'the "first" take'], [0.5, 0.75, '']),
      pointTier('points', [0.6, 'click']),
    ])
  })

  it.each([
    '"0"\t"1.5"\t"good day"\n"\\"\t"1"\t"2"',
    '0.00E+00\t1.5e0\tgood day\t\n\t\t',
    '0.0 1.5 good day',
  ])('reads %j, as a spreadsheet or an editor leaves it', (text) =>
    expect(tiersOf(text)).toEqual([tier('labels', [0, 1.5, 'good day'])]),
  )

  it('keeps overlaps', () => {
    expect(read('0.0\t2.0\tA\n1.0\t1.5\tB').entries).toEqual([
      { tiers: [tier('labels', [0, 2, 'A'], [1, 1.5, 'B'])] },
    ])
  })

  it('parts tracks where the time starts again', () => {
    expect(tiersOf('0.0\t0.1\tn\n0.1\t0.2\ta\n0.0\t0.2\t나')).toEqual([
      tier('phones', [0, 0.1, 'n'], [0.1, 0.2, 'a']),
      tier('words', [0, 0.2, '나']),
    ])
  })

  it('sorts rows that are only out of order', () => {
    expect(tiersOf('0.1\t0.2\ta\n0\t0.1\tn')).toEqual([tier('phones', [0, 0.1, 'n'], [0.1, 0.2, 'a'])])
  })

  it.each([
    ['0.0\t0.1\ta\n0.1\t0.x\tb', /^Line 2: "0.x" is not a time/],
    ['0.0\t0.1\ta\n0.3\t0.2\tb', /^Line 2: .* before its start/],
    ['0.0\t0.1\ta\n0.1', /^Line 2: .* parted by tabs/],
    ['0.0\t0.1\ta\n\t0.2\tb', /^Line 2: "b" is not a time/],
    ['0\t1,250\ta', /decimals or thousands/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
