import { truncateSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { UserError } from '../../common/errors.ts'
import { workbench } from '../corpus/test-support.ts'
import { decodeVoice, readVoiceFile } from './read-voice.ts'
import { indexOfVoice } from './voice-index.ts'

const PARTS = {
  version: Buffer.from('2.069').toString('hex'),
  counts: '0300 0000 05000000',
  format: '0e000000 2256 01 01',
  index: '6100 e3858700 0200 03 04  5f00 5f00 0100 02 03',
  copies: '6100 e3858700 6500 6e00',
  sound: '4e01  0100 feff 0300 0001 0000 0000 0000',
  notes: '68e900 ff6e6f00',
}
const fileOf = (changed: Partial<typeof PARTS> = {}) =>
  Buffer.from(`4d42524f4c41${Object.values({ ...PARTS, ...changed }).join('')}`.replaceAll(' ', ''), 'hex')

test.each([
  ['today', PARTS.counts],
  ['old', '0300 0500'],
])('a voice with the header of %s is read, with its copies and notes', (_, counts) => {
  const voice = decodeVoice(fileOf({ counts }))
  expect(voice).toMatchObject({ sampleRate: 22_050, periodSamples: 1, notes: ['hé'] })
  expect(voice.diphones).toHaveLength(2)
  expect(indexOfVoice(voice).find('e', 'n')).toEqual({
    left: 'a',
    right: 'ㅇ',
    boundarySample: 2,
    frameTypes: Uint8Array.of(2, 3, 0),
    samples: Int16Array.of(1, -2, 3, 256),
  })
  expect([...voice.diphones[1]!.frameTypes]).toEqual([1, 1])
})

test.each([
  [{ version: '322e303420' }, /version 2.04/],
  [{ version: '2069732061' }, /not an MBROLA voice/],
  [{ counts: '0000 0000 05000000' }, /no diphones/],
  [{ counts: '0300 0000 04000000' }, /different frames/],
  [{ counts: 'ff7f 0000 ffffff7f' }, /damaged/],
  [{ format: '0e000000 2256 01 02' }, /compressed/],
  [{ format: '0e000000 2256 00 01' }, /period of 0/],
  [{ format: '0e000000 2256 ff 01' }, /cut short in its samples/],
  [{ copies: '6f00 6f00 6500 6e00' }, /e-n borrows from o-o/],
])('%o is refused', (changed, message) => {
  expect(() => decodeVoice(fileOf(changed))).toThrow(message)
})

test('a voice that is cut anywhere before its notes is refused in plain words', () => {
  const whole = fileOf({ notes: '' })
  for (let length = 0; length < whole.length; length++)
    expect(() => decodeVoice(whole.subarray(0, length))).toThrow(UserError)
})

test('a refusal names the file, and a huge one is refused by its size', async () => {
  const { root } = workbench()
  const file = join(root, 'voice')
  writeFileSync(file, 'PK\x03\x04')
  await expect(readVoiceFile(file)).rejects.toThrow(`${file}: It is not an MBROLA voice`)
  await expect(readVoiceFile(root)).rejects.toThrow(/is a folder/)
  writeFileSync(file, fileOf())
  truncateSync(file, 257 * 2 ** 20)
  await expect(readVoiceFile(file)).rejects.toThrow(/over 256 MB/)
})
