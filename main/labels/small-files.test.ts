// A file of a row or two gives little to go by.
import { expect, test } from 'vitest'
import { read, tier } from './test-support.ts'

const entriesOf = (fileName: string, text: string) => read(text, { fileName }).entries

test.each([
  ['a.lab', '0 1200000 a!', tier('phones', [0, 0.12, 'a!'])],
  ['', '0 12000000 a?', tier('phones', [0, 1.2, 'a?'])],
  ['a.wrd', '1600 4800 no.', tier('words', [0.1, 0.3, 'no.'])],
  ['a.lab', '#\n0.3 121 good\n0.9 121 morning\n', tier('words', [0, 0.3, 'good'], [0.3, 0.9, 'morning'])],
  ['word_01.txt', '0.1\t0.2\tn', tier('phones', [0.1, 0.2, 'n'])],
  ['a.ctm', 'a A 0 1 hello', tier('words', [0, 1, 'hello'])],
])('%j with %j holds labels', (fileName, text, expected) => {
  expect(entriesOf(fileName, text)[0]!.tiers).toEqual([expected])
})

test.each(['119', '4 0 7', '010-1234-5678'])('%j is a transcript', (text) => {
  expect(entriesOf('a.txt', `${text}\n`)).toEqual([{ tiers: [], text }])
})

test('a long vowel in samples at 44.1 kHz is not a millisecond in ticks', () => {
  expect(read('0 13230 sil\n13230 24255 a\n24255 44100 sil\n').format).toBe('timit')
})

test('an MLF whose labels are too short for speech says so', () => {
  const notesOf = (end: number) => read(`#!MLF!#\n"*/a.lab"\n0 ${end} a\n.\n`).notes
  expect(notesOf(1600)).toEqual([expect.stringMatching(/only 0.16 ms. They may count samples/)])
  expect(notesOf(1_000_000)).toEqual([])
})

test("Kaldi's ids in place of phones get a note", () => {
  expect(read('a 1 0.0 0.3 1\na 1 0.3 0.1 45\n').notes).toEqual([expect.stringMatching(/int2sym/)])
})

test('in a list of single words, the speaker and the language are not the text', () => {
  const entries = entriesOf('list.txt', 'a_01.wav|kim|KO|사과\na_02.wav|kim|KO|배\n')
  expect(entries.map(({ text }) => text)).toEqual(['사과', '배'])
})
