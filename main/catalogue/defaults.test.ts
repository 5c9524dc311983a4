import { expect, test } from 'vitest'
import { diphoneKey, isSilent } from '../../common/catalogue.ts'
import { loadFrontEnd } from '../korean/front-end.ts'
import { syllableOf } from '../korean/hangul.ts'
import { hangulOf } from '../korean/spoken-line.ts'
import { KOREAN_PHONES } from '../korean/symbols.ts'
import { asPrompted } from './as-prompted.ts'
import { DEFAULT_CATALOGUE, whyUnspellable } from './defaults.ts'
import { groupOf } from './groups.ts'

const frontEnd = await loadFrontEnd()
const ENTRIES = [...DEFAULT_CATALOGUE.values()]
const PROMPTED = ENTRIES.filter(({ prompt }) => prompt)

const phonesOf = (text: string) => [
  '_',
  ...frontEnd
    .pronounce(text)
    .flatMap(({ syllables, endsPhrase }) => [
      ...syllables.flatMap(({ phones }) => phones),
      ...(endsPhrase ? ['_'] : []),
    ]),
  '_',
]
const pairsOf = (phones: string[]) => phones.slice(1).map((right, at) => `${phones[at]} ${right}`)

test('the groups have the counts of Table 2', () => {
  const sizes = [...Map.groupBy(ENTRIES, ({ group }) => group).values()].map((members) => members.length)
  expect(sizes).toEqual([378, 441, 147, 21, 133, 399, 7, 18, 21, 105, 21, 1])
  expect(DEFAULT_CATALOGUE.size).toBe(1692)
})

test('each prompt, once pronounced, contains its diphone', () => {
  expect(PROMPTED.filter((entry) => !pairsOf(phonesOf(entry.prompt)).includes(diphoneKey(entry)))).toEqual([])
})

test('each diphone but silence has a prompt of its own, or a reason for having none', () => {
  expect(ENTRIES.filter((entry) => !entry.prompt && !whyUnspellable(entry))).toEqual(ENTRIES.filter(isSilent))
  expect(new Set(PROMPTED.map(({ prompt }) => prompt)).size).toBe(PROMPTED.length)
})

test('a prompt is said as it is spelt, unless a coda must carry over to 의', () => {
  const respelt = PROMPTED.filter(
    ({ prompt }) => frontEnd.pronounce(prompt).map(hangulOf).join(' ') !== prompt,
  )
  expect(respelt).toEqual(PROMPTED.filter(({ group, right }) => group === 1 && right === 'eui'))
})

test('"eo" leads every word but those that start with a pause or a voiceless consonant', () => {
  const bare = new Set('_ g gg k d dd t b bb p j jj ch s sh ss h'.split(' '))
  // A consonant before 의 is written as a coda, which needs a vowel.
  const isLed = ({ left, right }: (typeof PROMPTED)[number]) =>
    !bare.has(left) || (left !== '_' && right === 'eui')
  const others = PROMPTED.filter((entry) => diphoneKey(entry) !== '_ eo')
  expect(others.filter((entry) => (phonesOf(entry.prompt)[1] === 'eo') !== isLed(entry))).toEqual([])
})

test('no coda, onset or spacing gives a diphone that is called unspellable, and they give all else of their kind', () => {
  const onsets = new Set([
    '',
    ...KOREAN_PHONES.flatMap(({ place, letter }) => (place === 'onset' ? letter : [])),
  ])
  const firsts = Array.from({ length: 28 }, (_, coda) => String.fromCharCode('어'.charCodeAt(0) + coda))
  const seconds = [...onsets].flatMap((onset) =>
    [...'ㅏㅣㅕㅢ'].map((vowel) => syllableOf({ onset, vowel, coda: '' })),
  )
  const joins = firsts.flatMap((first) => seconds.flatMap((second) => [first + second, `${first} ${second}`]))
  const found = new Set(
    [...joins, ...seconds.map((second) => `어, ${second}`)].flatMap((text) => pairsOf(phonesOf(text))),
  )
  const tried = ENTRIES.filter(
    ({ group, right }) => group === 5 || ([1, 10].includes(group) && /^(yeo|eui)$/.test(right)),
  )
  expect(tried.filter((entry) => !found.has(diphoneKey(entry)))).toEqual(ENTRIES.filter(whyUnspellable))
})

test('the aligner is left no reading of a word that lacks its diphone', () => {
  const words = PROMPTED.filter(({ prompt }) => !prompt.includes(' '))
  const choices = words.map(({ prompt }) => frontEnd.choices(prompt))
  const lostBy = (narrow: typeof asPrompted) =>
    words
      .filter((entry, at) =>
        narrow(choices[at]!)[0]!.variants.some(
          ({ syllables }) =>
            !pairsOf(['_', ...syllables.flatMap(({ phones }) => phones), '_']).includes(diphoneKey(entry)),
        ),
      )
      .map(diphoneKey)
  expect(lostBy((all) => all)).toEqual(expect.arrayContaining(['gv ye', 'a h', 'n eui', 'dc ss']))
  expect(lostBy(asPrompted)).toEqual([])
})

test('a pair outside the catalogue falls into the group of its kind', () => {
  const groupOfPair = (left: string, right: string) => groupOf({ left, right })
  expect([
    groupOfPair('_', 'r'),
    groupOfPair('a', 'g'),
    groupOfPair('s', 'i'),
    groupOfPair('nc', 'a'),
  ]).toEqual([8, 6, 1, 11])
  expect(() => groupOfPair('g', 'n')).toThrow('n cannot follow g')
  expect(() => groupOfPair('a', 'q')).toThrow('"q" is not a symbol of kr1.')
})
