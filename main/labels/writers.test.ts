import { describe, expect, it } from 'vitest'
import { writeAudacity } from './audacity-writer.ts'
import { writeCsvHeader, writeCsvRows } from './csv-writer.ts'
import { writeCtm } from './ctm-writer.ts'
import { writeHtk, writeMlf } from './htk-writer.ts'
import { writePitchMarks } from './pitch-marks-writer.ts'
import { pointTier, read, tier, tiersOf } from './test-support.ts'
import { writeTextGrid } from './textgrid-writer.ts'
import { writeXlabel } from './xlabel-writer.ts'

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

describe('writeCtm', () => {
  it('sorts by bytes, gives durations, leaves out gaps and says what it respelt', () => {
    const changes: string[] = []
    const { items } = tier('words', [0, 0.25, ''], [0.25, 1, 'New York'])
    const entries = ['b', 'a 1', 'a_1', 'B'].map((stem) => ({ stem, items }))
    expect(writeCtm(entries, (what) => changes.push(what))).toBe(
      ['B', 'a_1', 'a_1~2', 'b'].map((stem) => `${stem} 1 0.2500000 0.7500000 New_York\n`).join(''),
    )
    expect(new Set(changes)).toEqual(
      new Set(['"a 1" is written "a_1~2"', '"New York" is written "New_York"']),
    )
  })
})

describe('writeAudacity', () => {
  it('writes a point with two equal times, and a label on one line', () => {
    expect(writeAudacity(pointTier('t', [2.15, 'a\n0\t1\tb']))).toBe('2.1500000\t2.1500000\ta 0 1 b\n')
  })
})

describe('writeCsvRows', () => {
  it('marks the file as UTF-8, guards text but not times, and keeps namesake tiers apart', () => {
    const tiers = [tier('@t', [-0.5, 1, "'=cmd()"]), pointTier('@t', [1, '가;=1,"2"'])]
    expect((writeCsvHeader() + writeCsvRows('-a', tiers)).split('\r\n')).toEqual([
      '\ufeffutterance,tier,start,end,label',
      "'-a,'@t,-0.5000000,1.0000000,''=cmd()",
      `'-a,'@t~2,1.0000000,1.0000000,"가;=1,""2"""`,
      '',
    ])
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
