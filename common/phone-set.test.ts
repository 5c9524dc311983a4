import { expect, test } from 'vitest'
import { classOf, guessClass, isPause, phoneSetFor } from './phone-set.ts'

test.each([
  ['vowel', 'a AA1 ɯ é ja yeo V @ ˈɛ ㅏ \u1175'],
  ['stop', 'p tt kʰ B d̪ ʔ'],
  ['affricate', 'ch JH tʃ t͡s dz'],
  ['fricative', 's sh v TH DH ç ð'],
  ['nasal', 'm NG ŋ ㅁ \u11bc'],
  ['liquid', 'l rr ɾ'],
  ['glide', 'j w Y'],
  ['other', 'spn <unk>'],
])('the usual spellings of a %s are known', (phoneClass, symbols) => {
  for (const symbol of symbols.split(' ')) expect([symbol, guessClass(symbol)]).toEqual([symbol, phoneClass])
})

test('pauses are told from phones that look like them', () => {
  expect(['', 'sil', 'SIL', 'pau', 'sp', '_', 'H#', 'silB'].every(isPause)).toBe(true)
  expect(['s', 'p', 'spn', 'h'].some(isPause)).toBe(false)
})

test('a known set is recognised despite a stray label, and overrides the spelling', () => {
  const known = [{ name: 'etri', classes: { vowel: ['a'], nasal: ['O'] } }]
  const recognised = phoneSetFor(
    new Map([
      ['a', 60],
      ['O', 39],
      ['zz', 1],
    ]),
    known,
  )
  expect([recognised.name, classOf(recognised, 'O'), classOf(recognised, 'zz')]).toEqual([
    'etri',
    'nasal',
    'fricative',
  ])
  expect(
    phoneSetFor(
      new Map([
        ['a', 5],
        ['t', 5],
      ]),
      known,
    ),
  ).toEqual({ name: 'drafted', classes: { vowel: ['a'], stop: ['t'] } })
})
