import { syllableOf, type Letters } from '../korean/hangul.ts'
import { KOREAN_PHONES } from '../korean/symbols.ts'

export const KR1_PHONES = new Map(KOREAN_PHONES.map((phone) => [phone.kr1, phone]))

/** Writes kr1 phones in Hangul, letter for letter. Pauses are not written. */
export function spell(symbols: string[]): string {
  const syllables: Letters[] = []
  let onset = ''
  for (const { place, letter } of symbols.flatMap((symbol) => KR1_PHONES.get(symbol) ?? [])) {
    if (place === 'vowel') syllables.push({ onset, vowel: letter, coda: '' })
    if (place === 'coda') syllables.at(-1)!.coda = letter
    onset = place === 'onset' ? letter : ''
  }
  // 의 may be read 이 anywhere but at the start of a word.
  return syllables
    .map(syllableOf)
    .join('')
    .replace(/(?<=.)(?=[의-읳])/g, ' ')
}
