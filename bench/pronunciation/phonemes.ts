// Brings Wiktionary's narrow IPA and Hangul to the same phonemes, written as Hangul letters with j, w and ɰ.
import { isSyllable, lettersOf } from '../../main/korean/hangul.ts'

const table = (rows: string) =>
  new Map(
    rows.split(', ').flatMap((row) => {
      const [phonemes, ...spellings] = row.split(' ')
      return spellings.map((spelling) => [spelling, [...phonemes!]] as const)
    }),
  )

const OF_IPA = table(
  'ㄱ k ɡ k̚, ㄲ k͈, ㅋ kʰ, ㄷ t d t̚, ㄸ t͈, ㅌ tʰ, ㅂ p b p̚, ㅃ p͈, ㅍ pʰ, ㅈ t͡ɕ d͡ʑ, ㅉ t͡ɕ͈, ㅊ t͡ɕʰ, ' +
    'ㅅ sʰ ʃʰ, ㅅj ɕʰ, ㅆ s͈, ㅆj ɕ͈, ㅎ h ɦ β x ɸ ɸʷ ʝ ɣ ç, ㄴ n ɲ, ㅁ m, ㅇ ŋ, ㄹ ɾ ɭ ʎ, w ɥ, ' +
    'ㅏ a̠, ㅓ ʌ̹ ɘ, ㅔ e̞ ɛ, ㅗ o̞ o, ㅜ u, ㅡ ɯ, ㅣ i',
)
/** The list has ㅐ and ㅔ alike unless they are long, so they are one here. */
const OF_VOWEL = table(
  'ㅔ ㅐ, jㅏ ㅑ, jㅓ ㅕ, jㅔ ㅒ ㅖ, jㅗ ㅛ, jㅜ ㅠ, wㅏ ㅘ, wㅓ ㅝ, wㅔ ㅙ ㅚ ㅞ, wㅣ ㅟ, ɰㅣ ㅢ',
)

/** The list writes no glide after an affricate. */
const withoutSilentGlides = (phonemes: string[]) => phonemes.join('').replace(/(?<=[ㅈㅉㅊ])j|j(?=ㅣ)/g, '')

/** One character a phoneme. */
export function phonemesOfIpa(ipa: string): string {
  const phones = ipa.replaceAll('ː', '').replace(/\bk x/g, 'kʰ').split(' ')
  return withoutSilentGlides(phones.flatMap((phone) => OF_IPA.get(phone) ?? phone))
}

export function phonemesOfHangul(hangul: string): string {
  const letters = [...hangul].filter(isSyllable).map(lettersOf)
  return withoutSilentGlides(
    letters.flatMap(({ onset, vowel, coda }) => [onset, ...(OF_VOWEL.get(vowel) ?? vowel), coda]),
  )
}
