import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { secondsToSample } from '../../common/time.ts'
import { writeAudacity } from './audacity-writer.ts'
import { writeCsvHeader, writeCsvRows } from './csv-writer.ts'
import { writeCtm } from './ctm-writer.ts'
import { writeHtk, writeMlf, writeUntimedHtk } from './htk-writer.ts'
import { htsNames, writeHtsFull, writeHtsMono } from './hts-writer.ts'
import { KR1_RATE, kr1FileNamer, writeKr1Rows } from './kr1-writer.ts'
import { mbrolaSymbol } from './mbrola-symbol.ts'
import { writePho } from './pho-writer.ts'
import { unnoted, type NoteChange } from './respell.ts'
import { pointTier, read, tier } from './test-support.ts'
import { writeTextGrid } from './textgrid-writer.ts'
import type { LabelTier } from './types.ts'
import { writeXlabel } from './xlabel-writer.ts'

const RATE = 192_000
const RUNS = { seed: 1, numRuns: 150 }
const PIECES = [...`a가\u1100"';,1\\#=!@-+%^/*{`, '.5', '\\101', 'a-b+c', '[2]', '_s2', '%7D', 'xx', '../']
const SPACED = [...PIECES, ' ']
const MULTILINE = [...SPACED, '\n', '\t']
const HOSTILE = [...MULTILINE, ...'\0\r\x1a\x1b\f\x85\u2028', '<img onerror=x>', 'w'.repeat(2000)]

const labelOf = (pieces: string[]) =>
  fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 4 }).filter((s) => s.trim() === s)

/** A file of one row may as well be a TIMIT sentence, so there are two or more. */
const tierOf = (pieces: string[]) =>
  fc
    .array(fc.tuple(fc.integer({ min: 2000, max: 9e7 }), labelOf(pieces)), { minLength: 2 })
    .map((spans): LabelTier => {
      let sample = 0
      const items = spans.map(([length, label]) => ({
        start: sample / RATE,
        end: (sample += length) / RATE,
        label,
      }))
      return { ...tier('phones'), items }
    })

const samplesOf = ({ items }: LabelTier) =>
  items.map(({ start, end }) => [secondsToSample(start, RATE), secondsToSample(end, RATE)])
const labelsOf = ({ items }: LabelTier) => items.map(({ label }) => label)

const inHts = (write: typeof writeHtsMono) => (phones: LabelTier, note: NoteChange) => {
  const names = htsNames([...new Set(labelsOf(phones))], true, note)
  return write(phones.items.map((item) => ({ ...item, name: names.get(item.label)!, fields: {} })))
}

type Write = (phones: LabelTier, note: NoteChange) => string

/** With the pieces of which each format holds any label. */
const FORMATS: [string, Write, string[]][] = [
  ['TextGrid', (phones, note) => writeTextGrid([phones], 0, note), MULTILINE],
  ['HTK', (phones, note) => writeHtk(phones, undefined, note), MULTILINE],
  ['MLF', (phones, note) => writeMlf([{ stem: 'a', rows: writeHtk(phones, phones, note) }]), MULTILINE],
  ['xlabel', writeXlabel, SPACED],
  [
    'CTM',
    ({ items }, note) => writeCtm([{ stem: 'a', items }], note),
    PIECES.filter((piece) => piece !== ';'),
  ],
  ['Audacity', writeAudacity, SPACED],
  ['CSV', (phones, note) => writeCsvHeader() + writeCsvRows('a', [phones], note), MULTILINE],
  ['HTS mono', inHts(writeHtsMono), MULTILINE],
  ['HTS full', inHts(writeHtsFull), MULTILINE],
]

describe.each(FORMATS)('a round trip through %s', (format, write, pieces) => {
  const tiersOf = (text: string) => read(text, { fileName: `a.${format}` }).entries[0]!.tiers

  it('keeps labels and samples', () => {
    const survives = fc.property(tierOf(pieces), (phones) => {
      const tiers = tiersOf(write(phones, unnoted))
      expect(tiers).not.toEqual([])
      for (const back of tiers)
        expect([samplesOf(back), labelsOf(back)]).toEqual([samplesOf(phones), labelsOf(phones)])
    })
    fc.assert(survives, RUNS)
  })

  it('keeps the rows whatever the labels, and changes none unsaid', () => {
    const survives = fc.property(tierOf(HOSTILE), (phones) => {
      const changes: string[] = []
      const [back] = tiersOf(write(phones, (what) => changes.push(what)))
      expect(samplesOf(back!)).toEqual(samplesOf(phones))
      // Every reader takes a carriage return for a line feed.
      const given = labelsOf(phones).map((label) => label.replaceAll(/\r\n?/g, '\n'))
      if (changes.length === 0)
        expect(labelsOf(back!).map((label) => label.replaceAll(/\r\n?/g, '\n'))).toEqual(given)
    })
    fc.assert(survives, RUNS)
  })
})

describe('a round trip', () => {
  it('through CSV keeps stems, tier names and points, and no cell is a formula', () => {
    const text = labelOf(MULTILINE)
    const survives = fc.property(text, text, text, (stem, name, label) => {
      const tiers = [tier(name, [0, 0.5, label]), pointTier(`${name}s`, [0.25, label])]
      const written = writeCsvHeader() + writeCsvRows(stem, tiers)
      expect(read(written).entries).toEqual([{ stem, tiers }])
      for (const [cell] of written.matchAll(/"([^"]|"")*"|[^,\r\n]+/g))
        expect(cell).not.toMatch(/^"?[=+\-@\t\r]/)
    })
    fc.assert(survives, RUNS)
  })

  it.each<[string, (stems: string[]) => string]>([
    ['CTM', (stems) => writeCtm(stems.map((stem) => ({ stem, items: tier('', [0, 0.5, 'a']).items })))],
    ['MLF', (stems) => writeMlf(stems.map((stem) => ({ stem, rows: '0 5000000 a\n' })))],
  ])('through %s keeps any stems apart', (_, write) => {
    const survives = fc.property(
      fc.uniqueArray(labelOf([...HOSTILE.slice(0, -1), '_']), { minLength: 1 }),
      (stems) => {
        expect(new Set(read(write(stems)).entries.map(({ stem }) => stem)).size).toBe(stems.length)
      },
    )
    fc.assert(survives, RUNS)
  })

  it('through an MLF keeps untimed labels', () => {
    const survives = fc.property(fc.array(labelOf([...MULTILINE, '.']), { minLength: 1 }), (labels) => {
      const [entry] = read(writeMlf([{ stem: 'a', rows: writeUntimedHtk(labels) }])).entries
      expect(entry!.untimed?.map((level) => level.labels)).toEqual([labels])
    })
    fc.assert(survives, RUNS)
  })

  it('through .pho keeps phones, lengths and pitch', () => {
    const line = fc.record({
      symbol: labelOf(HOSTILE),
      durationMs: fc.integer({ min: 1, max: 5000 }),
      points: fc.array(fc.record({ percent: fc.constant(50), hz: fc.integer({ min: 50, max: 800 }) }), {
        maxLength: 1,
      }),
    })
    const survives = fc.property(fc.array(line, { minLength: 1 }), (spoken) => {
      // The format is told by vote, so half the lines are plain.
      const lines = spoken.flatMap((phone) => [{ symbol: '_', durationMs: 100, points: [] }, phone])
      const [phones, pitch] = read(writePho(lines), { fileName: 'a.pho' }).entries[0]!.tiers
      expect(phones!.items.map(({ start, end, label }) => [label, Math.round(1000 * (end - start))])).toEqual(
        lines.map(({ symbol, durationMs }) => [mbrolaSymbol(symbol), durationMs]),
      )
      expect(pitch ? labelsOf(pitch) : []).toEqual(
        lines.flatMap(({ points }) => points.map(({ hz }) => String(hz))),
      )
    })
    fc.assert(survives, RUNS)
  })

  it('through kr1 rows keeps phones and samples, in rows and file names that MBROLATOR takes', () => {
    const [symbol, reach] = [labelOf(HOSTILE).map(mbrolaSymbol), fc.integer({ min: 1, max: 20_000 })]
    const survives = fc.property(
      fc.array(fc.tuple(symbol, symbol, reach, reach), { minLength: 1 }),
      (cuts) => {
        const fileFor = kr1FileNamer()
        const rows = cuts.map(([left, right, before, after]) => ({
          file: fileFor(left, right),
          ...{ left, right, startSample: 800, boundarySample: 800 + before, endSample: 800 + before + after },
        }))
        const text = writeKr1Rows(rows)
        for (const row of text.trimEnd().split('\n')) {
          expect(row).toMatch(/^\w[\w-]*\.d16\t\S+\t\S+(\t[1-9]\d*){3}$/)
          expect(Buffer.byteLength(row)).toBeLessThan(254)
        }
        expect(read(text).entries.flatMap(({ diphones }) => diphones)).toEqual(
          rows.map(({ left, right, startSample, boundarySample, endSample }) => ({
            ...{ left, right, start: startSample / KR1_RATE },
            ...{ boundary: boundarySample / KR1_RATE, end: endSample / KR1_RATE },
          })),
        )
      },
    )
    fc.assert(survives, RUNS)
  })
})
