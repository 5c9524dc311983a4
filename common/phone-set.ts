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

export interface PhoneSet {
  name: string
  classes: Partial<Record<PhoneClass, string[]>>
}

/** How a pause is written in diphone names and `.pho` files. */
export const PAUSE_SYMBOL = '_'

const PAUSE_LABEL = /^(|_|#|h#|sp|pau|pause|sil|silb|sile|ssil|silence|!sil|<sil>|<p:>|<p>|<eps>|<\/?s>)$/i

export const isPause = (label: string): boolean => PAUSE_LABEL.test(label)

/** First match wins. These cover the usual spellings: IPA, SAMPA, ARPAbet and romanisations. */
const CLASS_SPELLINGS: [PhoneClass, RegExp][] = [
  ['other', /^(spn|brth|noise|[<[+].*)$/i],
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

function listedClass(phoneSet: PhoneSet, symbol: string): PhoneClass | undefined {
  return PHONE_CLASSES.find((name) => phoneSet.classes[name]?.includes(symbol))
}

export function classOf(phoneSet: PhoneSet, symbol: string): PhoneClass {
  return listedClass(phoneSet, symbol) ?? guessClass(symbol)
}

export const symbolsOf = (phoneSet: PhoneSet): string[] => Object.values(phoneSet.classes).flat()

/** Whether a label may stand on the phone tier. */
export function isKnownLabel(phoneSet: PhoneSet, label: string): boolean {
  return isPause(label) || listedClass(phoneSet, label) !== undefined
}

/** A few mistyped labels must not change which set a corpus is in. */
const RECOGNISED_SHARE = 0.95

/** The known set that the corpus is written in, or one drafted from its symbols. */
export function phoneSetFor(counts: Map<string, number>, known: PhoneSet[]): PhoneSet {
  const countIn = (phoneSet?: PhoneSet) =>
    [...counts].reduce(
      (total, [symbol, n]) => total + (!phoneSet || listedClass(phoneSet, symbol) ? n : 0),
      0,
    )
  const best = known.toSorted((a, b) => countIn(b) - countIn(a))[0]
  if (best && countIn(best) >= RECOGNISED_SHARE * countIn()) return best
  return { name: 'drafted', classes: Object.groupBy(counts.keys(), guessClass) }
}
