// Files that are easily taken for something else.
import { basename } from 'node:path'
import { describe, expect, test } from 'vitest'
import { encodeWav } from '../../audio/write-audio.ts'
import { storedRecording } from '../recordings.ts'
import { htkOf, voiceOf, wavOf, workbench } from '../test-support.ts'

const PHONES = 'sil:100 n:100 o:200 sil:100'
const AUDACITY_PHONES = '0.1\t0.2\tn\n0.2\t0.4\to\n'

async function imported(files, stem = 'a') {
  const { put, importAll, utterance, project } = workbench()
  put({ [`${stem}.wav`]: wavOf(PHONES), ...files })
  const { skipped, warnings } = await importAll()
  const { id, text, annotation } = utterance(stem)
  const spelt = ({ items }) => items.flatMap(({ label }) => label || []).join(' ')
  return {
    tiers: Object.fromEntries(annotation.tiers.map((tier) => [tier.name, spelt(tier)])),
    skipped: Object.fromEntries(skipped.map(({ file, reason }) => [basename(file), reason])),
    recording: storedRecording(project, id).recording,
    ...{ text, warnings },
  }
}

test("each of ToBI's xlabel files gives its own tier", async () => {
  const { tiers, skipped } = await imported({
    'a.breaks': '#\n0.2 123 1\n0.4 123 4\n',
    'a.lab': '#\n0.1 125 sil\n0.2 125 n\n0.4 125 o\n0.5 125 sil\n',
    'a.tones': '#\n0.3 115 H*\n0.4 115 L-L%\n',
    'a.words': '#\n0.1 121 sil\n0.4 121 no\n',
  })
  expect(skipped).toEqual({})
  expect(tiers).toEqual({ phones: 'sil n o sil', words: 'sil no', breaks: '1 4', tones: 'H* L-L%' })
})

test.each([
  ['word_apple', '.txt', AUDACITY_PHONES],
  ['last_word', '.txt', AUDACITY_PHONES],
  ['last_word', '.lab', '1000000 2000000 n\n2000000 4000000 o\n'],
])('the phones of %s.wav in a %s file are no words', async (stem, extension, labels) => {
  const { tiers } = await imported({ [stem + extension]: labels }, stem)
  expect(tiers).toEqual({ phones: 'n o', words: '' })
})

test('a folder called words holds the words, if the phones are in another', async () => {
  const both = await imported({ 'a.txt': AUDACITY_PHONES, 'words/a.txt': '0.1\t0.2\tI\n0.2\t0.4\tdo\n' })
  expect(both.tiers).toEqual({ phones: 'n o', words: 'I do' })
  expect((await imported({ 'words/a.lab': htkOf(PHONES) })).tiers).toEqual({
    phones: 'sil n o sil',
    words: '',
  })
})

test('words in an MLF that counts samples are refused, though they cover little of the recording', async () => {
  const { skipped } = await imported({ 'words.mlf': '#!MLF!#\n"*/a.lab"\n10 30 no\n.\n' })
  expect(skipped['words.mlf']).toMatch(/another unit/)
})

test('of a Kaldi data folder, only "text" is a transcript', async () => {
  const { text, skipped } = await imported(
    {
      reco2file_and_channel: 'u1 tape A\n',
      text: 'u1 no\n',
      utt2spk: 'u1 kim\n',
      'wav.scp': 'u1 sox a.flac -t wav - |\n',
    },
    'u1',
  )
  expect(text).toBe('no')
  expect(Object.values(skipped)).toEqual(Array(3).fill(expect.stringMatching(/Kaldi/)))
})

test('a microphone on the right of a stereo input is the speech', async () => {
  const { speech } = voiceOf(PHONES)
  const channels = [new Float32Array(speech.length).fill(0.01), speech]
  const { recording, warnings } = await imported({ 'a.wav': encodeWav({ sampleRate: 16_000, channels }) })
  expect(recording).toMatchObject({ speechChannel: 1, lxChannel: null })
  expect(warnings.join()).toMatch(/from channel 2/)
})

test('a name that a spreadsheet has turned into a number finds its recording', async () => {
  const { text, warnings } = await imported({ 'list.csv': 'file,text\r\n7,no\r\n' }, '007')
  expect(text).toBe('no')
  expect(warnings.join()).toMatch(/leading zeros/)
})

test('labels that give no phones say how to name them', async () => {
  const { warnings } = await imported({ 'a.txt': '0.1\t0.4\tno, he said\n' })
  expect(warnings).toEqual([expect.stringMatching(/a\.txt.*--phone-tier/)])
})

test.each(['a-EGG.wav', 'a.egg.wav', 'a_lx.wav'])('%s is the Lx of a.wav', async (name) => {
  const { recording } = await imported({
    [name]: encodeWav({ sampleRate: 16_000, channels: [voiceOf(PHONES).lx] }),
  })
  expect(basename(recording.lxFile.path)).toBe(name)
})

test('a workbook is refused with a way to convert it', async () => {
  const { skipped } = await imported({ 'script.XLSX': Buffer.from('PK\x03\x04\x14\0\0\0') })
  expect(skipped['script.XLSX']).toMatch(/spreadsheet. Save it as CSV/)
})

describe('speakers whose recordings have the same names', () => {
  const [KIM, LEE] = ['sil:100 n:100 a:200 sil:100', PHONES]

  async function importedOf(files) {
    const { put, importAll, utterance } = workbench()
    put(files)
    const { skipped, warnings } = await importAll()
    const { text, annotation } = utterance('001')
    return { text, vowel: annotation.tiers[0].items[2]?.label, said: JSON.stringify([skipped, warnings]) }
  }

  test('get the entries of their own folder from a list and an MLF', async () => {
    const { text, vowel, said } = await importedOf({
      'wav/lee/001.wav': wavOf(LEE),
      'list.txt': 'kim/001.wav|na\nlee/001.wav|no\n',
      'all.mlf': `#!MLF!#\n"*/kim/001.lab"\n${htkOf(KIM)}\n.\n"*/lee/001.lab"\n${htkOf(LEE)}\n.\n`,
    })
    expect({ text, vowel }).toEqual({ text: 'no', vowel: 'o' })
    expect(said).toMatch(/several entries of this name/)
  })

  test('get the labels of their own folder from a parallel tree', async () => {
    const labels = { 'lab/kim/001.lab': htkOf(KIM), 'lab/lee/001.lab': htkOf(LEE) }
    expect((await importedOf({ 'wav/lee/001.wav': wavOf(LEE), ...labels })).vowel).toBe('o')
  })

  test('do not get the labels of the one that was skipped', async () => {
    const recordings = { 'wav/kim/001.wav': wavOf(KIM, 8000), 'wav/lee/001.wav': wavOf(LEE) }
    const { vowel, said } = await importedOf({ ...recordings, 'lab/lee/001.lab': htkOf(LEE) })
    expect(vowel).toBeUndefined()
    expect(said).toMatch(/Its recording, .*lee.*, was not imported/)
  })
})
