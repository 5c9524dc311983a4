export const PHONE_CLASSES = [
  'vowel',
  'stop',
  'affricate',
  'fricative',
  'nasal',
  'liquid',
  'glide',
  'other',
] as const
export type PhoneClass = (typeof PHONE_CLASSES)[number]

export const PHONE_LISTS = ['aliases', 'features', 'similar'] as const
export type PhoneList = (typeof PHONE_LISTS)[number]

export interface PhoneDetails {
  symbol: string
  /** Other spellings, which are known labels of the symbol's class. */
  aliases: string[]
  features: string[]
  /** The symbols that can stand in for this one as the context of a unit, best first. */
  similar: string[]
}

/** A set is never changed in place. */
export interface PhoneSet {
  name: string
  classes: Partial<Record<PhoneClass, string[]>>
  details?: PhoneDetails[]
  /** There is nothing to judge a label by, as in a corpus that is labelled from nothing. */
  takesAnyLabel?: boolean
}

export const DRAFTED = 'drafted'

/** How a pause is written in diphone names and `.pho` files. */
export const PAUSE_SYMBOL = '_'

const PAUSE_LABEL = /^(|_|#|h#|sp|pau|pause|sil|silb|sile|ssil|silence|!sil|<sil>|<p:>|<p>|<eps>|<\/?s>)$/i

export const isPause = (label: string): boolean => PAUSE_LABEL.test(label)

const NOISE_LABEL = /^(spn|brth|noise|[<[+].*)$/i

/** First match wins. These cover the usual spellings: IPA, SAMPA, ARPAbet and romanisations. */
const CLASS_SPELLINGS: [PhoneClass, RegExp][] = [
  ['other', NOISE_LABEL],
  // Jamo, as MFA's conjoining ones and as they are typed.
  ['vowel', /^[\u1161-\u1175ㅏ-ㅣ]$/],
  ['stop', /^[ᄀᄁᄏᄃᄄᄐᄇᄈᄑᆨᆮᆸㄱㄲㅋㄷㄸㅌㅂㅃㅍ]$/],
  ['affricate', /^[ᄌᄍᄎㅈㅉㅊ]$/],
  ['fricative', /^[ᄉᄊᄒㅅㅆㅎ]$/],
  ['nasal', /^[ᄂᄆᆫᆷᆼㄴㅁㅇ]$/],
  ['liquid', /^[ᄅᆯㄹ]$/],
  // Case tells SAMPA's vowel V from v, and ARPAbet's glide Y from the vowel y.
  ['fricative', /^v/],
  ['glide', /^Y$/],
  ['vowel', /^[jwy]?[aeiouɑɐɒæəɚɛɜɝɞɘɤɨɪɯɔɵøœɶʉʊʌʏ]|^[yV@{&]/i],
  ['affricate', /^(jh|c(?!\u0327)|t.?[sʃɕʂ]|d.?[zʒʑʐ]|[ʧʤʦʣ])/i],
  ['fricative', /^([td]h$|c|[fszhxʃʒθðɕʑʂʐʝɣχʁħʕɦɸβ])/i],
  ['stop', /^[pbtdkgqɡʔʈɖɟɢ]/i],
  ['nasal', /^[mnŋɲɳɴɱ]/i],
  ['liquid', /^[lrɾɹɻɽɭʎɫʀ]/i],
  ['glide', /^[jwɥɰʋ]/i],
]

/** A class for a symbol that no phone set lists, from its spelling alone. */
export function guessClass(symbol: string): PhoneClass {
  const bare = symbol.normalize('NFD').replace(/^[ˈˌ'"]/, '')
  return CLASS_SPELLINGS.find(([, spelling]) => spelling.test(bare))?.[0] ?? 'other'
}

const classesByLabel = new WeakMap<PhoneSet, Map<string, PhoneClass>>()

/** The class of a symbol or an alias that the set lists. */
export function listedClass(phoneSet: PhoneSet, label: string): PhoneClass | undefined {
  let classes = classesByLabel.get(phoneSet)
  if (!classes) {
    classesByLabel.set(phoneSet, (classes = new Map()))
    for (const name of PHONE_CLASSES)
      for (const symbol of phoneSet.classes[name] ?? []) classes.set(symbol, name)
    for (const { symbol, aliases } of phoneSet.details ?? [])
      for (const alias of aliases) classes.set(alias, classes.get(symbol)!)
  }
  return classes.get(label)
}

export function detailsOf(phoneSet: PhoneSet, symbol: string): PhoneDetails {
  const listed = phoneSet.details?.find((details) => details.symbol === symbol)
  return listed ?? { symbol, aliases: [], features: [], similar: [] }
}

export function classOf(phoneSet: PhoneSet, symbol: string): PhoneClass {
  return listedClass(phoneSet, symbol) ?? guessClass(symbol)
}

/** The class of a phone in a diphone's name. */
export const soundOf = (phoneSet: PhoneSet, symbol: string): PhoneClass | 'pause' =>
  symbol === PAUSE_SYMBOL ? 'pause' : classOf(phoneSet, symbol)

export const symbolsOf = (phoneSet: PhoneSet): string[] =>
  PHONE_CLASSES.flatMap((name) => phoneSet.classes[name] ?? [])

/** Whether a label may stand on the phone tier. */
export function isKnownLabel(phoneSet: PhoneSet, label: string): boolean {
  return phoneSet.takesAnyLabel || isPause(label) || listedClass(phoneSet, label) !== undefined
}

export function draftPhoneSet(symbols: Iterable<string>): PhoneSet {
  return { name: DRAFTED, classes: Object.groupBy(symbols, guessClass) }
}

/** A few mistyped labels must not change which set a corpus is in. */
const RECOGNISED_SHARE = 0.95

/** The known set that the corpus is written in, or one drafted from its symbols. */
export function phoneSetFor(counts: Map<string, number>, known: PhoneSet[]): PhoneSet {
  // MFA writes spn for each word that its dictionary lacks, whatever the symbols.
  const spoken = [...counts].filter(([symbol]) => !NOISE_LABEL.test(symbol))
  const countIn = (phoneSet?: PhoneSet) =>
    spoken.reduce((total, [symbol, n]) => total + (!phoneSet || listedClass(phoneSet, symbol) ? n : 0), 0)
  const best = known.toSorted((a, b) => countIn(b) - countIn(a))[0]
  if (best && countIn(best) >= RECOGNISED_SHARE * countIn()) return best
  return draftPhoneSet(counts.keys())
}
