import { expect, test } from 'vitest'
import { assignRoles } from './tier-roles.ts'

const PHONES = 'DH AH0 K AE1 T S L IY1 P S'
const WORDS = 'the cat sleeps'

/** `tiers` is a list of names and labels. A name that starts with a dot is of a point tier. */
function roles(tiers, choices = {}, file = 'a.TextGrid') {
  const all = tiers.map(([name, labels]) => ({
    name: name.replace(/^\./, ''),
    kind: name.startsWith('.') ? 'point' : 'interval',
    items: labels.split(' ').map((label) => ({ label })),
  }))
  const { phones, words, breaks, notes } = assignRoles(all, file, choices)
  const numberOf = (tier) => all.indexOf(tier) + 1
  return {
    phones: numberOf(phones),
    words: numberOf(words),
    breaks: numberOf(breaks),
    notes: notes.join(' '),
  }
}
const of = (tiers) => Object.entries(tiers)

test('tiers are matched to their roles by name', () => {
  expect(roles(of({ 'anna - words': WORDS, 'anna - phones': PHONES, '.breaks': '1 3! 4' }))).toEqual({
    words: 1,
    phones: 2,
    breaks: 3,
    notes: '',
  })
  expect(roles(of({ Word: WORDS, Phoneme: PHONES, Phonetic: PHONES }))).toMatchObject({ words: 1, phones: 3 })
})

test("ELAN's speakers, empty namesakes and segments that are sentences do not mislead", () => {
  expect(roles(of({ 'words@A': WORDS, 'phones@A': PHONES }))).toMatchObject({
    words: 1,
    phones: 2,
    notes: '',
  })
  expect(
    roles([
      ['phones', ''],
      ['phones', PHONES],
    ]),
  ).toMatchObject({ phones: 2 })
  expect(roles(of({ segments: 'Hello. Goodbye.', words: WORDS }))).toMatchObject({ phones: 0, words: 2 })
  expect(roles(of({ segments: PHONES, words: WORDS }))).toMatchObject({ phones: 1, notes: '' })
})

test('with no such name, the finest tier is taken for the phones, with a note', () => {
  expect(roles(of({ coarse: 'a b', fine: PHONES }))).toMatchObject({
    phones: 2,
    notes: expect.stringMatching(/finest/),
  })
})

test('words are never taken for phones', () => {
  expect(roles(of({ words: WORDS, sentence: 'x' }))).toMatchObject({ phones: 0, words: 1 })
  expect(roles(of({ spoken: WORDS, sentence: 'x' }))).toMatchObject({ phones: 0 })
  for (const file of ['a.wrd', 'a.WORDS', 'a.words.txt', 'a_word.lab'])
    expect(roles(of({ phones: 'a b' }), {}, file)).toMatchObject({ phones: 0, words: 1 })
})

test.each([WORDS, 'sil 학생이 간다 sil'])(
  'a lone tier of "%s" is the words, unless it is called phones',
  (labels) => {
    expect(roles(of({ Mary: labels }))).toEqual({
      ...{ phones: 0, words: 1, breaks: 0 },
      notes: expect.stringMatching(/spelt like words/),
    })
    expect(roles(of({ phones: labels }))).toMatchObject({ phones: 1, words: 0 })
    expect(roles(of({ Mary: labels }), { phones: 1 })).toMatchObject({ phones: 1, words: 0 })
  },
)

test('of the two word tiers of an EMU database, the spelt one is the words', () => {
  expect(roles(of({ Word: 'F C C', Text: WORDS, Phonetic: PHONES }))).toMatchObject({ words: 2 })
})

test("a person's choice comes first, by name or by number", () => {
  const tiers = [
    ['phones', PHONES],
    ['same', PHONES],
    ['same', WORDS],
    ['.ToBI', '1 3- 4'],
  ]
  expect(roles(tiers, { phones: 'SAME', words: 3, breaks: 'ToBI' })).toEqual({
    phones: 2,
    words: 3,
    breaks: 4,
    notes: '',
  })
  expect(roles(tiers, { phones: 'none' })).toMatchObject({ phones: 0 })
})

test.each([
  [{ phones: 'absent' }, /no tier "absent"/],
  [{ phones: 9 }, /no tier 9/],
  [{ phones: 'tones' }, /holds points/],
  [{ phones: 1, words: 1 }, /two roles/],
])('the choice %j cannot be kept, and a note says why', (choices, why) => {
  const { phones, notes } = roles(of({ phones: PHONES, '.tones': 'H L' }), choices)
  expect(phones).toBe(1)
  expect(notes).toMatch(why)
})
