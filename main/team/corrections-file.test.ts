import fc from 'fast-check'
import { readFileSync, writeFileSync } from 'node:fs'
import { expect, test } from 'vitest'
import { UserError } from '../../common/errors.ts'
import { annotationOf } from '../../common/test-support.ts'
import { quietJob } from '../jobs/job.ts'
import { parseCorrections, writeCorrections } from './corrections-file.ts'
import { exportCorrections } from './export-corrections.ts'
import { annotator } from './test-support.ts'

async function sent() {
  const person = annotator('김민지', { 학생: annotationOf('sil:100 h:50 a:80 sil:100', ':100 학:130 :100') })
  person.edit(
    '학생',
    { type: 'move', tier: 0, index: 1, sample: 110 },
    { type: 'insert', tier: 0, sample: 200 },
  )
  const file = await person.send()
  return { person, file, bytes: readFileSync(file) }
}

test('it reads the same with a byte-order mark, in UTF-16, with CRLF or laid out again', async () => {
  const { bytes } = await sent()
  const [text, corrections] = [bytes.toString(), parseCorrections(bytes)]
  expect(corrections).toMatchObject({ authors: ['김민지'], utterances: [{ stem: '학생' }] })
  for (const resaved of [
    Buffer.from(`\ufeff${text}`),
    Buffer.from(`\ufeff${text}`, 'utf16le'),
    Buffer.from(text.replaceAll('\n', '\r\n\r\n')),
    Buffer.from(JSON.stringify(JSON.parse(text), null, 2).normalize('NFD')),
    Buffer.from(JSON.stringify(Object.fromEntries(Object.entries(JSON.parse(text)).reverse()))),
  ])
    expect(parseCorrections(resaved)).toEqual(corrections)
})

test('a mutated or truncated file is refused in plain words, unless it still says the same', async () => {
  const { bytes } = await sent()
  const position = fc.nat(bytes.length - 1)
  const damaged = fc.oneof(
    position.map((end) => bytes.subarray(0, end)),
    fc.tuple(position, fc.nat(255)).map(([at, byte]) => Uint8Array.from(bytes).with(at, byte)),
    fc
      .tuple(position, position)
      .map(([from, to]) => Buffer.concat([bytes.subarray(0, from), bytes.subarray(to)])),
  )
  const outcomeOf = (content) => {
    try {
      return parseCorrections(content)
    } catch (error) {
      return error
    }
  }
  const property = fc.property(damaged, (content) => {
    const outcome = outcomeOf(content)
    if (outcome instanceof UserError)
      expect(outcome.message).toMatch(/damaged|not a corrections file|newer Madi/)
    else expect(outcome).toEqual(parseCorrections(bytes))
  })
  fc.assert(property, { seed: 1, numRuns: 1000 })
})

test('a newer format is named as such', async () => {
  const newer = (await sent()).bytes.toString().replace('"version":1', '"version":2')
  expect(() => parseCorrections(Buffer.from(newer))).toThrow('newer Madi (format 2')
})

test.each([
  ['boundaries out of order', (copy) => (copy.layers[0].items[1].sample = 300), /out of order/],
  ['a boundary past the end', (copy) => (copy.layers[0].items.at(-1).sample = 999), /outside the recording/],
  ['a level that does not exist', (copy) => (copy.layers[0].items[1].breakAfter = 9), /breakAfter/],
  ['no phones', (copy) => copy.layers.shift(), /no phones/],
])('%s is refused though the checksum is right', async (_, spoil, message) => {
  const corrections = parseCorrections((await sent()).bytes)
  spoil(corrections.utterances[0])
  expect(() => parseCorrections(Buffer.from(writeCorrections(corrections)))).toThrow(message)
})

test('an export replaces an earlier one, and no other file', async () => {
  const { person, file } = await sent()
  const exportAgain = () => exportCorrections(person.project, file, undefined, quietJob)
  await expect(exportAgain()).resolves.toMatchObject({ utterances: 1 })
  for (const notes of ['my notes', 'Collect the files whose format is "madi-corrections".']) {
    writeFileSync(file, notes)
    await expect(exportAgain()).rejects.toThrow('is not a corrections file')
    expect(readFileSync(file, 'utf8')).toBe(notes)
  }
})

test('a project with no corrections says so', async () => {
  await expect(annotator('ana', { u: annotationOf('a:100') }).send()).rejects.toThrow(
    'Nothing has been corrected',
  )
})
