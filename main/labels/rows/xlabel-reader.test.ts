import { describe, expect, it } from 'vitest'
import { read, tier, tiersOf } from '../test-support.ts'

describe('reading xlabel', () => {
  it.each([
    '#\n0.25 125 pau\n0.5 125 a b\n',
    '0.25 125 pau\n0.5 125 a b',
    'signal x\ncomment by hand\nseparator ;\nnfields 2\n#\n\t0.25\t-1\tpau; id 1 ;\n\t0.5\t-1\ta b;x\n',
  ])('starts each label at the end of the last in %j', (text) => {
    expect(tiersOf(text)).toEqual([tier('phones', [0, 0.25, 'pau'], [0.25, 0.5, 'a b'])])
  })

  it('keeps rows without a label', () => {
    expect(tiersOf('#\n1 125\n2\n3 125 a')).toEqual([tier('phones', [0, 1, ''], [1, 2, ''], [2, 3, 'a'])])
  })

  it.each([
    ['#\n0.1 125 a\n0.x 125 b\n', /^Line 3: "0.x" is not a time/],
    ['x.1 125 a\n0.2 125 b\n0.3 125 c\n', /^Line 1: "x.1" is not a time/],
    ['#\n0.2 125 a\n0.1 125 b\n', /^Line 3: .* before its start/],
    ['#\n0.1 a\n', /^Line 2: "a" is not a colour/],
    ['#\n0.1 125 a\n0.2 12', /^Line 3: .* cut off/],
    ['signal x\nnfields 1\n', /no closing "#"/],
    ['#\n', /no labels/],
  ])('refuses %j', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
