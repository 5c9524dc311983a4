import { describe, expect, it } from 'vitest'
import { read, tier } from './test-support.ts'

const PHONES: [number, number, string][] = [
  [0, 0.25, 'sil'],
  [0.25, 0.312, 'n'],
  [0.312, 0.437, 'a'],
  [0.437, 0.5, 'l'],
]
const WORDS: [number, number, string][] = [
  [0.25, 0.562, 'good'],
  [0.562, 1.125, 'morning'],
]
const rowsOf = (spans: typeof PHONES, perSecond: number) =>
  spans
    .map(
      ([start, end, label]) => `${Math.round(start * perSecond)} ${Math.round(end * perSecond)} ${label}\n`,
    )
    .join('')

describe.each([
  ['phones', PHONES],
  ['words', WORDS],
])('whole-number times of %s', (name, spans) => {
  it.each([1000, 16_000, 10_000_000])('are read at %i a second', (perSecond) => {
    const [entry] = read(rowsOf(spans, perSecond)).entries
    expect(entry).toEqual({
      tiers: [tier(name, ...spans)],
      assumedRateHz: perSecond === 16_000 ? 16_000 : undefined,
    })
  })

  it.each([8000, 48_000])('are known for samples at %i Hz too', (rate) => {
    const { entries, notes } = read(rowsOf(spans, rate))
    expect(entries[0]!.assumedRateHz).toBe(16_000)
    expect(notes[0]).toMatch(/count samples/)
  })

  it('are refused in frames', () => {
    expect(() => read(rowsOf(spans, 100))).toThrow(/unit of time is unclear.* frames/)
  })
})

describe('times that fit two units', () => {
  const text = '0 300 a\n300 600 i'

  it('are refused', () => {
    expect(() => read(text)).toThrow(/samples or milliseconds/)
  })

  it("are samples in a file with TIMIT's extension", () => {
    expect(read(text, { fileName: 'SA1.PHN' }).format).toBe('timit')
  })
})

describe("TIMIT's sentence", () => {
  it.each(['We saw 2 boats.', 'we saw them', 'Yes.'])('%j is a transcript', (text) => {
    expect(read(`0 46797 ${text}\n`).entries).toEqual([{ tiers: [], text }])
  })

  it.each(['0 1500000 a', '0 1500000 a -12.5 word', '0 1500000 a word'])('%j is an HTK row', (text) => {
    expect(read(text).format).toBe('htk')
  })
})
