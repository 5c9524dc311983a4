import { describe, expect, it } from 'vitest'
import { read } from '../test-support.ts'

describe('reading kr1 rows', () => {
  it('gives each file its diphones in order of time, at 16 kHz', () => {
    const text =
      'w1.d16 a 4 8000 12000 10000 extra\nw2.d16\t_\tk_h\t800\t2400\t1600\nw1.d16 _ a 4000 8000 6000\n'
    expect(read(text).entries).toEqual([
      {
        stem: 'w1',
        tiers: [],
        assumedRateHz: 16_000,
        diphones: [
          { left: '_', right: 'a', start: 0.25, boundary: 0.375, end: 0.5 },
          { left: 'a', right: '4', start: 0.5, boundary: 0.625, end: 0.75 },
        ],
      },
      {
        stem: 'w2',
        tiers: [],
        assumedRateHz: 16_000,
        diphones: [{ left: '_', right: 'k_h', start: 0.05, boundary: 0.1, end: 0.15 }],
      },
    ])
  })

  it.each([
    ['w.d16 a b 100 500 900', /^Line 1: .* The order is start, end, boundary/],
    ['w.d16 a b 100 900 500\nw.d16 b a 900 1500.5 1000', /^Line 2: "1500.5" is not a count of samples/],
    ['w.d16 a b 100 900 500\nw.d16 b a 900', /^Line 2: .* Complete or remove/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
