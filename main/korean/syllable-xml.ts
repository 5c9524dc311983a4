// The lexicon of Table 3 in Chung, Huckvale and Kim.
import { readFileSync } from 'node:fs'
import { UserError } from '../../common/errors.ts'
import type { Syllable } from '../../common/pronunciation.ts'
import { packagePath } from '../files/package-root.ts'

export interface XmlWord {
  spelling: string
  /** In kr1's symbols. */
  syllables: Syllable[]
}

/** Each segment lists the features that it has. A diphthong names its two parts. */
const FEATURES = JSON.parse(
  readFileSync(packagePath('resources', 'korean', 'segment-features.json'), 'utf8'),
) as Record<'consonantFeatures' | 'vowelFeatures', string[]> &
  Record<'consonants' | 'vowels' | 'diphthongs', Record<string, string[]>>

const isVowel = (phone: string) =>
  Object.hasOwn(FEATURES.vowels, phone) || Object.hasOwn(FEATURES.diphthongs, phone)

/** XML forbids these, even as references. */
const FORBIDDEN = /[\p{Cc}\p{Cs}\ufffe\uffff]/gu

const escaped = (text: string) =>
  text.replace(FORBIDDEN, ' ').replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)

const flags = (names: string[], present: string[]) =>
  names.map((name) => `${name}="${present.includes(name) ? 'Y' : 'N'}"`).join(' ')

/** The lines of an element, or none if it would be empty. */
function element(name: string, attributes: string, children: string[]): string[] {
  if (children.length === 0) return []
  return [`<${`${name} ${attributes}`.trim()}>`, ...children.map((line) => `  ${line}`), `</${name}>`]
}

function consonant(phone: string, isAmbisyllabic: boolean): string {
  const features = flags(FEATURES.consonantFeatures, FEATURES.consonants[phone]!)
  return `<CNS AMBI="${isAmbisyllabic ? 'Y' : 'N'}" ${features}>${phone}</CNS>`
}

/** A nucleus has two slots, which a plain vowel fills alike. */
function nucleusSlots(phone: string): string[] {
  const parts = FEATURES.diphthongs[phone] ?? [phone, phone]
  return parts.map((part) => `<VOC ${flags(FEATURES.vowelFeatures, FEATURES.vowels[part]!)}>${phone}</VOC>`)
}

function partsOf({ phones }: Syllable, spelling: string) {
  const at = phones.findIndex(isVowel)
  const [onset, coda] = [phones.slice(0, at), phones.slice(at + 1)]
  if (at < 0 || ![...onset, ...coda].every((phone) => Object.hasOwn(FEATURES.consonants, phone)))
    throw new UserError(`"${phones.join(' ')}" in ${spelling} is not one syllable in kr1's symbols.`)
  return { onset, vowel: phones[at]!, coda }
}

function syllableElements({ spelling, syllables }: XmlWord): string[] {
  const parts = syllables.map((syllable) => partsOf(syllable, spelling))
  return parts.flatMap(({ onset, vowel, coda }, index) => {
    // A consonant between two vowels is also the coda of the syllable before it.
    const followsVowel = parts[index - 1]?.coda.length === 0
    const shared = coda.length === 0 ? (parts[index + 1]?.onset.slice(0, 1) ?? []) : []
    const codas = [
      ...coda.map((phone) => consonant(phone, false)),
      ...shared.map((phone) => consonant(phone, true)),
    ]
    return element('SYL', `STRENGTH="${index === 0 ? 'STRONG' : 'WEAK'}" WEIGHT="LIGHT"`, [
      ...element(
        'ONSET',
        'STRENGTH="WEAK"',
        onset.map((phone) => consonant(phone, followsVowel)),
      ),
      ...element('RHYME', 'CHECKED="N" STRENGTH="WEAK" VOI="Y" WEIGHT="LIGHT"', [
        ...element('NUC', 'CHECKED="N" LONG="N" STRENGTH="WEAK" VOI="Y" WEIGHT="LIGHT"', nucleusSlots(vowel)),
        ...element('CODA', 'VOI="N"', codas),
      ]),
    ])
  })
}

function pronunciation(word: XmlWord, index: number): string[] {
  const id = `ID="${index + 1}"`
  const syllables = element('SYLSEQ', '', syllableElements(word))
  return element('PRON', id, [
    `<IPA ${id}>'${word.syllables.flatMap(({ phones }) => phones).join('')}</IPA>`,
    ...syllables,
  ])
}

/** Words of one spelling become the pronunciations of one entry. */
export function syllableXml(words: XmlWord[]): string {
  const entries = [...Map.groupBy(words, ({ spelling }) => spelling)].flatMap(([spelling, ways]) =>
    element('ENTRY', `ID="${escaped(spelling.toUpperCase())}"`, [
      `<HW>${escaped(spelling)}</HW>`,
      ...element('PRONSEQ', '', ways.flatMap(pronunciation)),
    ]),
  )
  return ['<?xml version="1.0" encoding="UTF-8"?>', '<LEXICON>', ...entries, '</LEXICON>', ''].join('\n')
}
