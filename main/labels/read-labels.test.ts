import { describe, expect, it } from 'vitest'
import { MAX_LABEL_BYTES, readLabels } from './read-labels.ts'
import { read } from './test-support.ts'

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
    ['{"name": "db", "levelDefinitions": []}', /settings of an EMU database/],
    ['Regions List: a\n\nName Start End Length\none 00:00:00,100 00:00:00,300 00:00:00,200', /Sound Forge/],
    ['0.1 0.3\n0.4 0.6', /times without labels/],
    ['0.1 n\n0.2 a', /one time each/],
    ['2500000 n\n3000000 a\n4000000 l', /one time each/],
    ['0.00625\n0.0125', /pitch marks/],
    ['; a table\nRENAME k g\nRENAME t d', /renames the phones/],
    ['u1 r1 0.0 2.5\nu2 r1 2.5 4.0', /Kaldi segments/],
    ['r1 1 kim 0.0 2.5 hello there', /STM/],
    ['SPEAKER r1 1 0.0 2.5 <NA> <NA> kim <NA>', /RTTM/],
    ['<eps> 0\nsil 1\na 2', /a table, but not/],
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
})
