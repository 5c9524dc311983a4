import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { secondsToSample } from '../../common/time.ts'
import { writeHtk, writeMlf } from './htk-writer.ts'
import { writePitchMarks } from './pitch-marks-writer.ts'
import { pointTier, read, tier, tiersOf } from './test-support.ts'
import { writeTextGrid } from './textgrid-writer.ts'
import type { LabelTier } from './types.ts'
import { writeXlabel } from './xlabel-writer.ts'

const RATE = 192_000
const PIECES = [
  'a',
  '가',
  '\u1100',
  ' ',
  '"',
  "'",
  ';',
  ',',
  '1',
  '.5',
  '\\',
  '\\101',
  'a-b+c',
  '[2]',
  '_s2',
  '#',
  '=',
  '!',
]

const labelOf = (pieces: string[]) =>
  fc.string({ unit: fc.constantFrom(...pieces), minLength: 1, maxLength: 4 }).filter((s) => s.trim() === s)

const tierOf = (pieces: string[]) =>
  fc.array(fc.tuple(fc.integer({ min: 200, max: 9e7 }), labelOf(pieces)), { minLength: 1 }).map((spans) => {
    let sample = 0
    return tier(
      'phones',
      ...spans.map(([length, label]): [number, number, string] => [
        sample / RATE,
        (sample += length) / RATE,
        label,
      ]),
    )
  })

const inSamples = ({ items }: LabelTier) =>
  items.map(({ start, end, label }) => [secondsToSample(start, RATE), secondsToSample(end, RATE), label])

describe('a round trip', () => {
  it.each<[string, (phones: LabelTier) => string, string[]]>([
    ['TextGrid', (phones) => writeTextGrid([phones], 0), [...PIECES, '\n']],
    ['HTK', (phones) => writeHtk(phones), [...PIECES, '\n']],
    ['MLF', (phones) => writeMlf([{ stem: 'a', rows: writeHtk(phones, phones) }]), [...PIECES, '\n']],
    ['xlabel', writeXlabel, PIECES],
  ])('through %s keeps labels and samples', (_, write, pieces) => {
    const survives = fc.property(tierOf(pieces), (phones) => {
      for (const readBack of tiersOf(write(phones))) expect(inSamples(readBack)).toEqual(inSamples(phones))
    })
    fc.assert(survives, { seed: 1, numRuns: 500 })
  })
})

describe('writeTextGrid', () => {
  it('fills gaps, and leaves out what Praat cannot hold', () => {
    const phones = tier('p', [0.1, 0.2, 'a'], [0.2, 0.2, 'sp'], [0.3, 0.5, 'b'], [0.4, 0.6, 'c'])
    expect(
      tiersOf(writeTextGrid([phones, pointTier('t', [0.5, 'H'], [0.5, 'L%']), tier('none')], 1)),
    ).toEqual([
      tier(
        'p',
        [0, 0.1, ''],
        [0.1, 0.2, 'a'],
        [0.2, 0.3, ''],
        [0.3, 0.5, 'b'],
        [0.5, 0.6, 'c'],
        [0.6, 1, ''],
      ),
      pointTier('t', [0.5, 'H L%']),
      tier('none', [0, 1, '']),
    ])
  })
})

describe('writeHtk', () => {
  const phones = tier('phones', [0.1, 0.2, 'g'], [0.2, 0.3, 'a'], [0.3, 0.4, ''])

  it('puts a word beside its first phone, and closes it at a gap', () => {
    expect(writeHtk(phones, tier('words', [0.1, 0.3, '가']))).toBe(
      '0 1000000 sil sil\n1000000 2000000 g 가\n2000000 3000000 a\n3000000 4000000 sil sil\n',
    )
  })

  it('keeps awkward stems in an MLF', () => {
    const stems = ['학생 1', 'a.b', 'say "a"']
    expect(
      read(writeMlf(stems.map((stem) => ({ stem, rows: writeHtk(phones) })))).entries.map(({ stem }) => stem),
    ).toEqual(stems)
  })
})

describe('writeXlabel', () => {
  it('writes end times, with silence for a gap', () => {
    expect(writeXlabel(tier('phones', [0.1, 0.25, '가']))).toBe(
      'separator ;\nnfields 1\n#\n0.1000000 125 sil\n0.2500000 125 가\n',
    )
  })
})

describe('writePitchMarks', () => {
  it('has the header that the pitchmark program writes, and fills the unvoiced stretches evenly', () => {
    const [header, rows] = writePitchMarks([0.033, 0.041, 0.06], 0.1).split('EST_Header_End\n')
    expect(header).toBe(
      'EST_File Track\nDataType ascii\nNumFrames 9\nNumChannels 0\nNumAuxChannels 0\nEqualSpace 0\nBreaksPresent true\n',
    )
    const times = [0.011, 0.022, 0.033, 0.041, 0.06, 0.07, 0.08, 0.09, 0.1]
    expect(rows).toBe(times.map((time) => `${time.toFixed(6)}\t1\n`).join(''))
  })

  it('puts no last mark on the heels of a closure', () => {
    expect(writePitchMarks([0.01, 0.018], 0.019)).toMatch(/NumFrames 2\n[^]*0\.018000\t1\n$/)
  })
})
