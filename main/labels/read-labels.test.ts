import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { UserError } from '../../common/errors.ts'
import { MAX_LABEL_BYTES, readLabels } from './read-labels.ts'
import { read } from './test-support.ts'

const TIMED_FILES = [
  '0 1000000 sil\n1000000 2000000 g 가\n2000000 3000000 a\n',
  '0.00 0.10 sil\n0.10 0.25 g\n0.25 0.40 a\n',
  'separator ;\nnfields 1\n#\n0.10 125 sil\n0.25 125 g\n0.40 125 a\n',
  '0.10 125 sil\n0.25 125 g\n0.40 125 a\n',
  '#!MLF!#\n"*/a.lab"\n0 1000000 sil\n1000000 2000000 g\n.\n',
  'File type = "ooTextFile"\nObject class = "TextGrid"\n0 1 <exists> 1\n"IntervalTier" "p" 0 1 1\n0 1 "a"\n',
]

function readOrRefuse(bytes: Uint8Array) {
  try {
    return readLabels(bytes).entries
  } catch (error) {
    if (error instanceof UserError) return []
    throw error
  }
}

describe('readLabels', () => {
  it.each([
    [' \n', /empty/],
    ['{"a": 1}', /JSON/],
    ['[{"a": 1}]', /JSON/],
    ['<doc><p>text</p></doc>', /XML/],
    ['import os\nprint(os.name)', /source code/],
    ['const a = 1', /source code/],
    ['#!/bin/sh\necho hello', /source code/],
    ['0,1000000,a\n1000000,2000000,b', /table of times/],
    ['a1 /data/a1.wav\na2 /data/a2.wav', /wav\.scp/],
    ['u1 spk1\nu2 spk1\nu3 spk2', /not of recordings and their text/],
    ['1\n00:00:01,000 --> 00:00:02,000\nHello', /subtitle/],
    ['한 문장입니다.\n'.repeat(20), /20 lines of text that name no recordings/],
    ['word '.repeat(30_000), /^Line 1: it is over 100,000 characters/],
  ])('says what foreign file %# seems to be', (text, message) => {
    expect(() => read(text)).toThrow(message)
  })

  it('refuses a file over the limit', () => {
    expect(() => readLabels(new Uint8Array(MAX_LABEL_BYTES + 1))).toThrow(/256 MB/)
  })

  it('never takes a label file with a wrong byte for a transcript', () => {
    const wrongByte = fc.property(
      fc.constantFrom(...TIMED_FILES),
      fc.nat(),
      fc.nat(255),
      (text, index, byte) => {
        const bytes = Buffer.from(text)
        bytes[index % bytes.length] = byte
        expect(readOrRefuse(bytes).filter((entry) => entry.text !== undefined)).toEqual([])
      },
    )
    fc.assert(wrongByte, { seed: 1, numRuns: 3000 })
  })

  it.each(TIMED_FILES)('never takes a cut label file for a transcript (%#)', (text) => {
    // Less than the first line may be a word like any other.
    for (let length = text.indexOf('\n'); length < text.length; length++) {
      expect(readOrRefuse(Buffer.from(text.slice(0, length))).filter((entry) => entry.text)).toEqual([])
    }
  })

  it('refuses random bytes', () => {
    const junk = fc.property(fc.uint8Array({ minLength: 64, maxLength: 400 }), (bytes) => {
      expect(readOrRefuse(bytes)).toEqual([])
    })
    fc.assert(junk, { seed: 1, numRuns: 300 })
  })
})
