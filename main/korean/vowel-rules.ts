// Article 5 of the Standard Pronunciation Rules.
import { isAmong } from './hangul.ts'
import type { WrittenSyllable } from './written-word.ts'

/** Provisos 1 and 3, where `onset` is the one that is said: 가져 [가저], 희망 [히망]. */
export function standardVowel(written: WrittenSyllable, onset: string): string {
  if (written.vowel === 'ㅕ' && isAmong(onset, 'ㅈㅉㅊ')) return 'ㅓ'
  if (written.vowel === 'ㅢ' && written.onset !== '') return 'ㅣ'
  return written.vowel
}

/** Provisos 2 and 4, which permit 시계 [시게], 주의 [주이] and 우리의 [우리에]. */
export function permittedVowel(written: WrittenSyllable, index: number, vowel: string): string {
  if (vowel === 'ㅖ' && written.onset !== '') return 'ㅔ'
  if (vowel === 'ㅢ' && index > 0) return written.head.tag === 'JKG' ? 'ㅔ' : 'ㅣ'
  return vowel
}
