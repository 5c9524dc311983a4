import fc from 'fast-check'
import iconv from 'iconv-lite'
import { expect, test } from 'vitest'
import { UserError } from '../../../common/errors.ts'
import { readDictionary } from './read-dictionary.ts'
import { recogniseDictionary } from './recognise.ts'

const read = (text: string | Buffer) => readDictionary(Buffer.from(text))
const said = (text: string | Buffer) =>
  Object.fromEntries(read(text).entries.map(({ spelling, pronunciations }) => [spelling, pronunciations]))

const PHONES = { the: ['dh ax', 'dh iy'], cat: ['k ae t'] }
const FORMATS = {
  plain: 'the dh ax\nthe   dh iy\n\ncat k ae t\nthe dh ax',
  CMUdict: ';;; a comment\nthe  dh ax\nthe(2)  dh iy\ncat  k ae t # animal, small\n',
  MFA: 'the\t0,2\t0.1\t1.5\t0.9\tdh iy\nthe\t1\t0.04\t2.0\t1.1\tdh ax\ncat\tk ae t\n<s>\tsil\n',
  lexiconp: '!SIL 1 SIL\nthe 1.0 dh ax\nthe 5e-2 dh iy\ncat 1 k ae t\n',
  HTK: 'SENT-END [] sil\nthe [The] 0.7 dh ax sp\nthe [] 0.3 dh iy sp\n"cat" k ae t sp\ncat k ae t sil\n',
  Festival: `MNCL\n("the" dt (((dh ax) 0)))\n; ("dog" n (d ao g))\n("the" nil (dh iy))
(lex.add.entry\n  '("cat" (n v) (((k ae t) 1)) ((pos "K6%"))))`,
  'a spreadsheet':
    'sep=,\nMy words\nid,Word,Pronunciation,note\n1,the,dh ax,"weak, usual"\n2,"the","dh iy"\n,,,\n3,cat,k ae t,',
}

test.each(Object.entries(FORMATS))('reads %s', (_, text) => {
  expect(said(text)).toEqual(PHONES)
  expect(said(iconv.encode(text.replaceAll('\n', '\r\n'), 'utf-16le', { addBOM: true }))).toEqual(PHONES)
  expect(read(text).faults).toEqual([])
})

test.each([
  '철자\t발음\n김밥\t김빱/김밥\nMBROLA\t엠브롤라\n',
  '김밥,[김ː빱],[김ː밥]\nMBROLA,엠브롤라',
  '김밥;김빱\n김밥;김 밥\nMBROLA;엠브롤라\n'.normalize('NFD'),
  '1.1\t김밥\t김빱/김밥\n1.2\tMBROLA\t엠브롤라',
  iconv.encode('김밥 김빱, 김밥\nMBROLA 엠브롤라', 'cp949'),
])('reads Hangul pairs, case %#', (text) => {
  expect(said(text)).toEqual({ 김밥: ['김빱', '김밥'], MBROLA: ['엠브롤라'] })
  expect(read(text).entries.map(({ kind }) => kind)).toEqual(['hangul', 'hangul'])
})

test('signs that are words or phones are not taken for comments, probabilities or separators', () => {
  expect(
    said('#HASH  HH AE SH\n;SEMI  S EH M IY\n"QUOTE  K W OW T\n라 4 a\n[noise] [NSN]\n\\352\\260\\200 k a'),
  ).toEqual({
    '#HASH': ['HH AE SH'],
    ';SEMI': ['S EH M IY'],
    '"QUOTE': ['K W OW T'],
    라: ['4 a'],
    '[noise]': ['[NSN]'],
    가: ['k a'],
  })
})

test('a bad line is named, and the rest is read', () => {
  const { entries, faults } = read('가\t가\n나\n\n다\t다a\n가\tg a\n라\t라\n마\t마\n바\t바')
  expect(entries).toHaveLength(4)
  expect(faults).toEqual([
    expect.stringMatching(/^Line 2: "나": The pronunciation is missing/),
    expect.stringMatching(/^Line 4: "다": The pronunciation mixes Hangul/),
    expect.stringMatching(/^Line 5: "가" is given both in Hangul and in phones/),
  ])
})

test.each([
  [' \n', /empty/],
  [';;; only a comment', /no words/],
  ['one\ntwo\nthree', /^Line 1: "one": The pronunciation is missing.*Most lines/],
  ['MNCL\n("дом" n (1))', /^Line 2: "дом": The pronunciation is missing/],
  ['("a" nil (ax))\n("b" nil (b iy)\n("c" nil (s iy))', /^Line 2: a bracket is never closed/],
  ['the\tdh ax\tarticle', /^Line 1: "the": It has several columns/],
  ['the n/a 0.5 dh ax', /^Line 1: "the": A number stands among the phones/],
  ['0 1200000 sil\n1200000 1900000 a', /label file/],
  ['u1 she sells seashells\nu2 nothing happened here', /transcript/],
  ['u1\t오늘은 날씨가 아주 맑고 따뜻합니다', /transcript/],
  ['hello\t/həˈloʊ/\nworld\t/ˈwɝld/', /no spaces between them/],
  ['<?xml version="1.0"?>\n<LEXICON>', /XML/],
])('refuses %j', (text, cause) => {
  expect(() => read(text)).toThrow(cause)
})

test('a file that is cut or has a sign changed is read or refused, and never crashes the reader', () => {
  const damage = fc.tuple(
    fc.constantFrom(...Object.values(FORMATS)),
    fc.nat(120),
    fc.constantFrom(...'\t\n"(),;[]\\ 가'),
    fc.boolean(),
  )
  fc.assert(
    fc.property(damage, ([text, at, sign, isCut]) => {
      try {
        const { entries } = read(text.slice(0, at) + sign + (isCut ? '' : text.slice(at + 1)))
        return entries.every(
          ({ spelling, pronunciations }) => spelling !== '' && pronunciations.every(Boolean),
        )
      } catch (error) {
        return error instanceof UserError
      }
    }),
    { seed: 1, numRuns: 500 },
  )
})

test.each([
  ['words.txt', 'the dh ax\ncat k ae t\nsat s ae t', true],
  ['words.txt', '김밥\t김빱\n인기\t인끼\n사건\t사껀', true],
  ['lexicon.txt', 'MBROLA\t엠브롤라', true],
  ['phones.txt', 'u1 dh ax\nu2 k ae t\nu3 s ae t', false],
  ['phones.txt', 'aa 10\nae 11\nah 12', false],
  ['text', 'one 하나 둘\ntwo 안녕하세요\nsix 반갑습니다', false],
])('%s with %j is known for a dictionary: %s', (name, text, isOne) => {
  expect(recogniseDictionary(Buffer.from(text), name) !== undefined).toBe(isOne)
})
