import { expect, test } from 'vitest'
import { draftPhoneSet } from '../../common/phone-set.ts'
import { START } from './hmm/lattice.ts'
import { labelledPassages } from './labelled-passages.ts'
import { passageOfPhones, passageOfWords } from './new-passages.ts'
import { PassageBuilder } from './passage.ts'
import { SoundTable } from './sounds.ts'

const table = () => new SoundTable(draftPhoneSet([]))
const builder = () => new PassageBuilder(table(), 1, 16_000, { startSample: 0, endSample: 16_000 })

/** All that a passage allows, without the pauses at its ends. */
function readings({ lattice, tokens }) {
  const upTo = ({ from }) =>
    from === START ? [''] : lattice.nodes[from].arcs.flatMap(upTo).map((said) => said + tokens[from].label)
  return [...new Set(lattice.ends.flatMap(upTo).map((said) => said.replace(/^_|_$/g, '')))].sort()
}

const variant = (phones, more = {}) => ({
  syllables: [{ label: '', phones: [...phones] }],
  linksBefore: false,
  linksAfter: false,
  ...more,
})
const word = (...variants) => ({ spelling: '', variants, endsPhrase: false })

test('a pause blocks the rules between two words, and two ways to link them are not mixed', () => {
  const first = word(
    variant('hal'),
    variant('hal', { linksAfter: true }),
    variant('ha', { linksAfter: true, wayAfter: 1 }),
  )
  const second = word(
    variant('il'),
    variant('lil', { linksBefore: true }),
    variant('ril', { linksBefore: true, wayBefore: 1 }),
  )
  expect(readings(passageOfWords(builder(), [first, second]))).toEqual(['hal_il', 'halil', 'hallil', 'haril'])
})

test('variants share their common phones, and allow no others', () => {
  const passage = passageOfWords(builder(), [word(variant('kamasi'), variant('gamasi'), variant('kamse'))])
  expect(readings(passage)).toEqual(['gamasi', 'kamasi', 'kamse'])
  expect(passage.tokens.filter(({ label }) => label === 'i')).toHaveLength(2)
})

test("HTK's short pause may be left out, and other pauses may not", () => {
  expect(readings(passageOfPhones(builder(), ['sp', 'a', 'sp', 'b', '_', 'sp', 'c'], false))).toEqual([
    'ab_c',
    'aspb_c',
  ])
})

test('a long recording is cut in its pauses into passages that cover it', () => {
  const items = Array.from({ length: 200 }, (_, at) => ({
    sample: at * 16_000,
    label: at % 10 === 9 ? 'sil' : 'a',
  }))
  const annotation = {
    sampleRate: 16_000,
    sampleCount: 200 * 16_000,
    status: 'automatic',
    tiers: [{ kind: 'interval', items }],
  }
  const passages = labelledPassages(table(), { id: 1, annotation }, {})
  expect(passages.map(({ startSample }) => startSample)).toEqual([
    0,
    ...passages.slice(0, -1).map(({ endSample }) => endSample),
  ])
  for (const { startSample, endSample } of passages) {
    expect(endSample - startSample).toBeLessThanOrEqual(60 * 16_000)
    if (startSample > 0) expect((startSample / 16_000) % 10).toBe(9.5)
  }
  expect(passages.flatMap(({ tokens }) => tokens.slice(1).map(({ item }) => item))).toEqual(
    [...items.keys()].slice(1),
  )
})
