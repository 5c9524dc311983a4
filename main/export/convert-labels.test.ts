import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { scratchFolder } from '../corpus/test-support.ts'
import { pointTier, read, tier } from '../labels/test-support.ts'
import { writeTextGrid } from '../labels/textgrid-writer.ts'
import { convertLabels, type ConvertOptions } from './convert-labels.ts'
import { CONVERT_FORMATS, type ConvertFormat } from './converters.ts'

const PHONES = tier('phones', [0, 0.125, 'n'], [0.125, 0.25, 'a'])
const GRID = writeTextGrid([tier('words', [0, 0.25, '나']), PHONES, pointTier('tones', [0.25, 'H%'])], 0)
const MLF = '#!MLF!#\n"*/one.lab"\n0 1000000 a\n.\n"*/two.lab"\n0 2000000 i\n.\n'

function convert(name: string, content: string, format: ConvertFormat, options?: ConvertOptions) {
  const file = join(scratchFolder(), name)
  writeFileSync(file, content)
  return convertLabels(file, format, options)
}

test.each(CONVERT_FORMATS)(
  '%s holds the phones of a TextGrid, and the tiers left out are named',
  async (format) => {
    const { text, notes } = await convert('a.TextGrid', GRID, format)
    const { tiers } = format === 'json' ? JSON.parse(text) : read(text).entries[0]!
    expect(tiers).toContainEqual(PHONES)
    expect(notes.join().match(/"\w+"/g) ?? []).toHaveLength(3 - tiers.length)
  },
)

test('a tier is picked by name', async () => {
  expect(await convert('a.TextGrid', GRID, 'audacity', { tier: 'tones' })).toEqual({
    text: '0.2500000\t0.2500000\tH%\n',
    notes: [],
  })
  await expect(convert('a.TextGrid', GRID, 'ctm', { tier: 'tones' })).rejects.toThrow(/only points/)
  await expect(convert('a.TextGrid', GRID, 'htk', { tier: 'x' })).rejects.toThrow(
    /Its tiers are "words", "phones", "tones"/,
  )
})

test('a file of many goes whole into a format of many, and otherwise wants a stem', async () => {
  expect((await convert('all.mlf', MLF, 'ctm')).text).toBe(
    'one 1 0.0000000 0.1000000 a\ntwo 1 0.0000000 0.2000000 i\n',
  )
  await expect(convert('all.mlf', MLF, 'json')).rejects.toThrow(/all\.mlf: .*--utterance STEM.*"one", "two"/)
  expect((await convert('all.mlf', MLF, 'htk', { utterance: 'two' })).text).toBe('0 2000000 i\n')
  await expect(convert('all.mlf', MLF, 'htk', { utterance: 'six' })).rejects.toThrow(/no utterance "six"/)
})

test('a broken entry is named, and does not stop the others', async () => {
  const { text, notes } = await convert('all.mlf', MLF.replace('0 2000000', '3000000 2000000'), 'ctm')
  expect(text).toBe('one 1 0.0000000 0.1000000 a\n')
  expect(notes).toEqual([expect.stringMatching(/^two: Left out\. Line 6/)])
})

test('samples count at the rate given, or at 16 kHz with a note', async () => {
  const timit = '0 4000 h#\n4000 6000 sh\n'
  const assumed = await convert('a.phn', timit, 'htk')
  expect(assumed).toEqual({
    text: '0 2500000 h#\n2500000 3750000 sh\n',
    notes: [expect.stringMatching(/16000 Hz.*--rate/)],
  })
  expect(await convert('a.phn', timit, 'htk', { rateHz: 8000 })).toEqual({
    text: '0 5000000 h#\n5000000 7500000 sh\n',
    notes: [],
  })
})

test('untimed labels go only where no times are needed, and a transcript nowhere', async () => {
  const untimed = 'sil\nn\na\nsil\n'
  expect((await convert('a.lab', untimed, 'mlf')).text).toBe(`#!MLF!#\n"*/a.lab"\n${untimed}.\n`)
  await expect(convert('a.lab', untimed, 'textgrid')).rejects.toThrow(/no times, which textgrid needs/)
  await expect(convert('a.txt', '학생이 학교에 간다.\n', 'json')).rejects.toThrow(/is a transcript/)
})

test('a diphone row becomes an interval and a point', async () => {
  const { text } = await convert('a.seg', 'na.d16 n a 2000 8000 4000\n', 'json')
  expect(JSON.parse(text)).toEqual({
    tiers: [tier('diphones', [0.125, 0.5, 'n-a']), pointTier('boundaries', [0.25, 'n-a'])],
  })
})

test('in a TextGrid an overlapping label keeps its times, and one of no length is named', async () => {
  const lab = '0 2000000 a\n2000000 2000000 sp\n1000000 3000000 b\n'
  const { text, notes } = await convert('a.lab', lab, 'textgrid')
  expect(read(text).entries[0]!.tiers).toEqual([
    tier('phones', [0, 0.2, 'a'], [0.2, 0.3, '']),
    tier('phones (overlap 1)', [0, 0.1, ''], [0.1, 0.3, 'b']),
  ])
  expect(notes.join('\n')).toMatch(/overlap others[^]*"sp": An interval of no length/)
  expect((await convert('a.lab', lab, 'xlabel')).notes.join()).toMatch(/"b".*: It starts later/)
})
