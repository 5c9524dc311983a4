import { describe, expect, it } from 'vitest'
import { pointTier, read, tier, tiersOf } from '../test-support.ts'

describe('reading a .pho file', () => {
  it.each([
    '_ 100\n4 50\na 200 0 140 50 135.5\n',
    ' ; a comment\n\t_\t1e2\n# dropped 10\n4 +50.0\na 200 (0,140)( 50 , 135.5 )',
    ';; FLUSH stop\n_ 100\nstop 70\n4 50 ; a flap\n;; other\na 200 (50,135.5) 0 140',
    ';; T=3\n;;T = 2\n_ 50\n4 25\n;; T=1\n;; F=0.5\na 200 0 280 50 271',
  ])('adds up the durations of %j', (text) => {
    expect(tiersOf(text)).toEqual([
      tier('phones', [0, 0.1, '_'], [0.1, 0.15, '4'], [0.15, 0.35, 'a']),
      pointTier('pitch', [0.15, '140'], [0.25, '135.5']),
    ])
  })

  it('needs no pause or pitch', () => {
    expect(tiersOf('n 60\na 90')).toEqual([tier('phones', [0, 0.06, 'n'], [0.06, 0.15, 'a'])])
  })

  it('leaves out points that cannot be, and says so', () => {
    const { entries, notes } = read('_ 100\na 100 50 0 120 100')
    expect(entries[0]!.tiers).toHaveLength(1)
    expect(notes).toEqual([expect.stringMatching(/^Line 2: .* \(2 in all\)/)])
  })

  it.each([
    ['a 80 50,135', /"50,135" is not a number/],
    ['a 80 (50 135)', /is not a number/],
    ['a 80 (50,135', /is not a number/],
    ['a 80 50', /no pitch/],
    ['a', /no duration/],
    ['a -80', /negative/],
    [';; T=fast', /not a ratio/],
    ['a 1e308\na 1e308', /too large/],
  ])('refuses %j', (line, message) => {
    expect(() => read(`_ 100\n${line}\n_ 100`)).toThrow(message)
  })
})
