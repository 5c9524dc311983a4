const symbols = (list: string): string[] => list.split(' ')

// In the order of Unicode's Hangul syllables.
const ONSETS = symbols('g gg n d dd r m b bb s ss - j jj ch k t p h')
const VOWELS = symbols('a ae ya yae eo e yeo ye o wa wae oe yo u weo we wi yu eu eui i')
const CODAS: Record<number, string> = {
  0: '-',
  1: 'gc',
  4: 'nc',
  7: 'dc',
  8: 'lc',
  16: 'mc',
  17: 'bc',
  21: 'ng',
}
const FIRST_SYLLABLE = 0xac00
const CODA_COUNT = 28

const oneOf = (list: string) => (symbol?: string) => symbol !== undefined && symbols(list).includes(symbol)

export const isVowel = oneOf(VOWELS.join(' '))
export const isStopCoda = oneOf('gc dc bc')
/** Onset stops and affricates. */
export const hasClosure = oneOf('g gv gg k d dv dd t b bv bb p j jv jj ch')
const isVoicedConsonant = oneOf('n m r l nc mc lc ng gv dv bv jv')
const isLax = oneOf('g d b j')
const isPalatal = oneOf('i wi ya yae yeo ye yo yu')

export function isVoiced(symbol?: string): boolean {
  return isVowel(symbol) || isVoicedConsonant(symbol)
}

/** A coda before the next word's vowel is said as its onset. */
const LINKED: Record<string, string> = { gc: 'gv', dc: 'dv', bc: 'bv', nc: 'n', mc: 'm', lc: 'r' }

function syllablePhones(syllable: string): string[] {
  const index = syllable.charCodeAt(0) - FIRST_SYLLABLE
  const onset = ONSETS[Math.floor(index / CODA_COUNT / VOWELS.length)]
  const vowel = VOWELS[Math.floor(index / CODA_COUNT) % VOWELS.length]
  const coda = CODAS[index % CODA_COUNT]
  if (!onset || !vowel || !coda) throw new Error(`${syllable} is not a syllable as it is pronounced.`)
  return [onset, vowel, coda].filter((symbol) => symbol !== '-')
}

function allophone(symbol: string, before?: string, after?: string): string {
  if (isLax(symbol) && isVoiced(before)) return `${symbol}v`
  if (symbol === 's' && isPalatal(after)) return 'sh'
  if (symbol === 'r' && before === 'lc') return 'l'
  return isVowel(after) ? (LINKED[symbol] ?? symbol) : symbol
}

/** The kr1 phones of each word of a phrase that has no pause in it. The Hangul is already as pronounced. */
export function phrasePhones(pronouncedWords: string[]): string[][] {
  const words = pronouncedWords.map((word) => [...word].flatMap(syllablePhones))
  const plain = words.flat()
  const spoken = plain.map((symbol, i) => allophone(symbol, plain[i - 1], plain[i + 1]))
  return words.map((word) => spoken.splice(0, word.length))
}
