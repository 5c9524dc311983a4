import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { draftPhoneSet } from '../../common/phone-set.ts'
import { encodeWav } from '../audio/write-audio.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import { htkOf, voiceOf, workbench } from '../corpus/test-support.ts'
import { exportCorpus } from '../export/export-corpus.ts'
import { quietJob } from '../jobs/job.ts'
import type { PhoLine } from '../labels/pho-writer.ts'
import { checkPho, describeMissing, tallyGaps } from './check-pho.ts'
import { spellingFor } from './pho-symbols.ts'
import { clickingVoice, phoOf } from './test-support.ts'
import { encodeVoice } from './voice-format.ts'
import { indexOfVoice } from './voice-index.ts'

const linesOf = (phones: string) =>
  phoOf(
    phones
      .split(' ')
      .map((phone) => `${phone} 100`)
      .join(),
  )
const phonesOf = ({ lines }: { lines: PhoLine[] }) => lines.map(({ symbol }) => symbol).join(' ')
const indexOf = (pairs: string) => indexOfVoice(clickingVoice(pairs))

test.each([
  ['kr1', 'hn1', 'g gv k d dv t b bv p l lc _', 'k g k_h t d t_h p b p_h l l_} _'],
  ['hn1', 'kr1', 'k g k_h t d p b M\\i N', 'g gv k d dv b bv eui ng'],
  ['kr1', 'kr1', 'lc lo a', 'lc l a'],
  ['etri', 'kr1', 'g a g a L r i s i _ d a s a', 'g a gv a lc l i sh i _ d a s a'],
] as const)('%s is written in %s', (from, to, phones, expected) => {
  const { respell } = spellingFor(
    KNOWN_SETS.find(({ name }) => name === from)!,
    to,
  )
  expect(phonesOf(respell(linesOf(phones)))).toBe(expected)
})

test('a corpus that is not Korean keeps its symbols, and cannot be given others', () => {
  const english = draftPhoneSet(['k', 'ae', 'th'])
  expect(() => spellingFor(english, 'hn1')).toThrow(/not labelled in a Korean phone set/)
  expect(phonesOf(spellingFor(english, undefined, indexOf('k_h-E')).respell(linesOf('k ae')))).toBe('k ae')
})

test('a voiced onset falls back only where that mends something', () => {
  const voice = indexOf('_-a a-_ a-b b-a bv-a a-gv gv-a a-g g-a a-d')
  const checked = checkPho(linesOf('a bv a gv a jv a dv o'), voice, 'kr1')
  expect(phonesOf(checked)).toBe('a b a gv a jv a d o')
  expect(checked.fallbacks).toEqual([1, 7])
  expect(checked.gaps.map(({ left, right, atMs }) => `${left}-${right} ${atMs}`)).toEqual([
    'a-jv 500',
    'jv-a 600',
    'd-o 800',
    'o-_ 900',
  ])
  expect(phonesOf(checkPho(linesOf('a g a'), indexOf('a-k k-a'), 'hn1'))).toBe('a k a')
  expect(phonesOf(checkPho(linesOf('a g a'), indexOf('a-k k-a')))).toBe('a g a')
})

test('what is missing is named with its count and places, the commonest first', () => {
  const voice = indexOf('_-a a-_ o-a')
  const files = Object.entries({ one: 'a a o a', two: 'a o a' }).map(([stem, phones]) => ({
    stem,
    ...checkPho(linesOf(phones), voice),
  }))
  expect(describeMissing(tallyGaps(files))).toEqual([
    'The voice lacks a-o, needed 2 times: one at 0.20 s, two at 0.10 s.',
    'The voice lacks a-a, needed 1 time: one at 0.10 s.',
  ])
})

test("an export takes the voice's symbols, and is held against its list", async () => {
  const { project, root, put, importAll } = workbench()
  const phones = 'sil:200 eo:100 gv:100 eo:100 nc:100 sil:200'
  put({
    'one.wav': encodeWav({ sampleRate: 16_000, channels: [voiceOf(phones, 16_000).speech] }),
    'one.lab': htkOf(phones),
  })
  await importAll()
  const [voice, out] = [join(root, 'hn'), join(root, 'out')]
  writeFileSync(voice, encodeVoice(clickingVoice('_-V V-k k-V V-n_}')))
  const { check } = await exportCorpus(project, 'pho', out, quietJob, { voice })
  expect(phonesOf({ lines: phoOf(readFileSync(join(out, 'one.pho'), 'utf8')) })).toBe('_ V k V n_} _')
  expect(check).toEqual({
    symbols: 'hn1',
    playable: 0,
    fallbacks: 1,
    missing: [{ left: 'n_}', right: '_', count: 1, places: [{ utterance: 'one', time: 0.6 }] }],
  })
})
