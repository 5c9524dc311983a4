/** A syllable's letters. The silent onset ㅇ is empty, and a double coda such as ㄺ is two letters. */
export interface Letters {
  onset: string
  vowel: string
  coda: string
}

// In Unicode's order.
const ONSETS = 'ㄱ,ㄲ,ㄴ,ㄷ,ㄸ,ㄹ,ㅁ,ㅂ,ㅃ,ㅅ,ㅆ,,ㅈ,ㅉ,ㅊ,ㅋ,ㅌ,ㅍ,ㅎ'.split(',')
const VOWELS = [...'ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ']
const CODAS =
  ',ㄱ,ㄲ,ㄱㅅ,ㄴ,ㄴㅈ,ㄴㅎ,ㄷ,ㄹ,ㄹㄱ,ㄹㅁ,ㄹㅂ,ㄹㅅ,ㄹㅌ,ㄹㅍ,ㄹㅎ,ㅁ,ㅂ,ㅂㅅ,ㅅ,ㅆ,ㅇ,ㅈ,ㅊ,ㅋ,ㅌ,ㅍ,ㅎ'.split(
    ',',
  )
const FIRST_SYLLABLE = 0xac00

export const isSyllable = (character: string): boolean => character >= '가' && character <= '힣'

export function lettersOf(syllable: string): Letters {
  const index = syllable.charCodeAt(0) - FIRST_SYLLABLE
  const open = Math.floor(index / CODAS.length)
  return {
    onset: ONSETS[Math.floor(open / VOWELS.length)]!,
    vowel: VOWELS[open % VOWELS.length]!,
    coda: CODAS[index % CODAS.length]!,
  }
}

export function syllableOf({ onset, vowel, coda }: Letters): string {
  const open = ONSETS.indexOf(onset) * VOWELS.length + VOWELS.indexOf(vowel)
  return String.fromCharCode(FIRST_SYLLABLE + open * CODAS.length + CODAS.indexOf(coda))
}

/** Whether `letter` is one of `letters`. No letter, or a double coda, is none of them. */
export const isAmong = (letter: string, letters: string): boolean =>
  letter.length === 1 && letters.includes(letter)

/** ㅣ and the vowels that begin with its glide. */
export const isPalatal = (vowel: string): boolean => isAmong(vowel, 'ㅣㅑㅒㅕㅖㅛㅠ')

/** Whether a syllable with this coda ends in a voiced sound. */
export const endsVoiced = (coda: string): boolean => coda === '' || isAmong(coda, 'ㄴㄹㅁㅇ')
