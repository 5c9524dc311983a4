import { describe, expect, it } from 'vitest'
import { readLabels } from '../read-labels.ts'
import { pointTier, read, tier, tiersOf } from '../test-support.ts'

const HEAD = 'File type = "ooTextFile"\nObject class = "TextGrid"\n'
const EXPECTED = [tier('a', [0, 0.5, 'say "2"\n! 3'], [0.5, 1, '가𝄞']), pointTier('a', [0.25, 'H*'])]
const LONG = `${HEAD}
xmin = -0
xmax = 1
tiers? <exists>
size = 2
item []:
  item [1]:
    class = "IntervalTier"
    name = "a"
    xmin = 0
    xmax = 1
    intervals: size = 2
    intervals [1]:
      xmin = -0
      xmax = 5e-1
      text = "say ""2""
! 3"
    intervals [2]:
      xmin = 0.5
      xmax = 1
      text = "가𝄞"
  item [2]:
    class = "TextTier"
    name = "a"
    xmin = 0
    xmax = 1
    points: size = 1
    points [1]:
      number = 0.25
      mark = "H*"
`
const SHORT = `${HEAD}0 1 <exists> 2 ! 7 "comment"
"IntervalTier" "a" 0 1 2  0 1/2 "say ""2""\n! 3"  0.5 1 "가𝄞"
"TextTier" "a" 0 1 1  0.25 "H*"`
const CHRONOLOGICAL = `"Praat chronological TextGrid text file"
0 1 ! Time domain.
2 ! Number of tiers.
"IntervalTier" "a" 0 1
"TextTier" "a" 0 1
1 0 0.5 "say ""2""\n! 3"
2 0.25 "H*"
1 0.5 1 "가𝄞"`

function binaryGrid(): Buffer {
  const real = (value: number) => [...new Uint8Array(Float64Array.of(value).buffer)].reverse()
  const count = (value: number) => [0, 0, 0, value]
  const name = (text: string) => [text.length, ...Buffer.from(text)]
  const text = (ascii: string) => [0, ...name(ascii)]
  const wide = [0xff, 0xff, 0, 2, 0xac, 0x00, 0xd8, 0x34, 0xdd, 0x1e]
  return Buffer.from(
    [
      [[...Buffer.from('ooBinaryFile')], name('TextGrid'), real(0), real(1), [1], count(2)],
      [name('IntervalTier'), text('a'), real(0), real(1), count(2)],
      [real(0), real(0.5), text('say "2"\n! 3'), real(0.5), real(1), wide],
      [name('TextTier'), text('a'), real(0), real(1), count(1), real(0.25), text('H*')],
    ].flat(2),
  )
}

describe('reading a TextGrid', () => {
  const forms = {
    long: Buffer.from(LONG),
    short: Buffer.from(SHORT),
    chronological: Buffer.from(CHRONOLOGICAL),
    binary: binaryGrid(),
  }

  it.each(Object.entries(forms))('reads the %s form', (_, bytes) => {
    expect(readLabels(bytes)).toEqual({ format: 'textgrid', entries: [{ tiers: EXPECTED }], notes: [] })
  })

  it.each(['long', 'short', 'binary'] as const)('refuses the %s form wherever it is cut', (form) => {
    for (let length = 12; length < forms[form].length - 1; length++) {
      expect(() => readLabels(forms[form].subarray(0, length))).toThrow(
        expect.objectContaining({ name: 'UserError' }),
      )
    }
  })

  it('orders intervals by time, and keeps one of no length', () => {
    const text = `${HEAD}0 2 <exists> 1 "IntervalTier" "p" 0 2 3  1 1 "sp"  1 2 "b"  0 1 "a"`
    expect(tiersOf(text)).toEqual([tier('p', [0, 1, 'a'], [1, 1, 'sp'], [1, 2, 'b'])])
  })

  it('reads a decimal comma', () => {
    expect(tiersOf(LONG.replace('0.25', '0,25'))).toEqual(EXPECTED)
  })

  it('tells of items that the sizes leave out, or that a cut has lost', () => {
    expect(read(`${SHORT}\n0.75 "L%"`).notes).toEqual([expect.stringMatching(/^Line 7: the file goes on/)])
    expect(read(CHRONOLOGICAL.replace(/\n.*$/, '')).notes).toEqual([expect.stringContaining('cut off')])
  })

  it.each([
    [LONG.replace('xmin = 0.5', 'xmin = O.5'), /^Line 21: "O.5" stands where the start time of interval 2/],
    [LONG.replace('xmin = 0.5', 'xmin = 1.5'), /^Line 22: .* before its start/],
    [LONG.replace('"H*"', '"H"*"'), /^Line 32: a quote/],
    [LONG.replace('points: size = 1', 'points: size = 999999999999'), /ends before the time of point 2/],
    [LONG.replace('"TextGrid"', '"Pitch 1"'), /Praat "Pitch 1" file/],
    [LONG.replace('ooTextFile', 'oops'), /TextGrid whose first line/],
    [`${CHRONOLOGICAL}\n3 1 "x"`, /^Line 10: there is no tier 3/],
  ])('names the fault in damaged file %#', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })
})
