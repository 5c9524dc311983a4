import { expect, test } from 'vitest'
import { syllableXml } from './syllable-xml.ts'
import { KOREAN_PHONES } from './symbols.ts'

const word = (spelling: string, said: string) => ({
  spelling,
  syllables: said.split('.').map((phones) => ({ label: '', phones: phones.split(' ') })),
})
const segmentsOf = (xml: string) =>
  [...xml.matchAll(/<(?:CNS|VOC) (.*)>(\w+)</g)].map(([, attributes, phone]) =>
    [phone, ...[...attributes!.matchAll(/(\w+)="Y"/g)].map(([, name]) => name)].join(' '),
  )

test("바람 has the nodes and the features of the paper's Table 3", () => {
  const xml = syllableXml([word('param', 'b a.r a mc')])
  const syllable = 'SYL ONSET CNS RHYME NUC VOC VOC CODA CNS'
  expect([...xml.matchAll(/<(\w+)/g)].map(([, name]) => name).join(' ')).toBe(
    `LEXICON ENTRY HW PRONSEQ PRON IPA SYLSEQ ${syllable} ${syllable}`,
  )
  const r = 'r AMBI CNSANT CNSCOR CONT SON VOI'
  expect(segmentsOf(xml)).toEqual([
    'b CNSLAB',
    'a OPN',
    'a OPN',
    r,
    r,
    'a OPN',
    'a OPN',
    'mc CNSLAB NAS SON VOI',
  ])
  expect(xml).toContain('<ENTRY ID="PARAM">')
  expect(xml.match(/(?<=<SYL STRENGTH=")\w+/g)).toEqual(['STRONG', 'WEAK'])
})

test('an onset after a coda is not shared, and a diphthong fills the two slots with its parts', () => {
  const segments = segmentsOf(syllableXml([word('안과', 'a nc.gg wa')]))
  expect(segments.slice(3)).toEqual(['gg CNSDOR CONSTR', 'wa DOR LAB', 'wa OPN'])
})

test('two ways to say a word share an entry, and its spelling stays text', () => {
  const xml = syllableXml([word('<a&b>', 'a'), word('<a&b>', 'e')])
  expect(xml.match(/<(ENTRY|PRON) [^>]*/g)).toEqual([
    '<ENTRY ID="&#60;A&#38;B&#62;"',
    '<PRON ID="1"',
    '<PRON ID="2"',
  ])
})

test('characters that XML forbids are left out of a spelling', () => {
  expect(syllableXml([word('a\0\uffff\ud800𠀀', 'a')])).toContain('<HW>a   𠀀</HW>')
})

test('every phone of kr1 has features, and any other is refused by name', () => {
  for (const { place, kr1 } of KOREAN_PHONES)
    expect(syllableXml([word('x', place === 'vowel' ? kr1 : `${kr1} a`)])).toContain(`>${kr1}</`)
  expect(() => syllableXml([word('학', 'h a K')])).toThrow('"h a K" in 학')
})
