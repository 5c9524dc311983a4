// Section 2.1 of Chung, Huckvale and Kim.
import type { Syllable } from '../../common/pronunciation.ts'
import { endsVoiced, isPalatal, syllableOf, type Letters } from './hangul.ts'
import { KOREAN_PHONES, type KoreanPhone, type KoreanSymbols } from './symbols.ts'

const phonesAt = (wanted: KoreanPhone['place']) =>
  Map.groupBy(
    KOREAN_PHONES.filter(({ place }) => place === wanted),
    ({ letter }) => letter,
  )
const [ONSETS, VOWELS, CODAS] = [phonesAt('onset'), phonesAt('vowel'), phonesAt('coda')]

function onsetPhone({ onset, vowel }: Letters, codaBefore: string | undefined): KoreanPhone | undefined {
  const holds = {
    afterVoiced: codaBefore !== undefined && endsVoiced(codaBefore),
    beforePalatal: isPalatal(vowel) || vowel === 'ㅟ',
    afterL: codaBefore === 'ㄹ',
  }
  return ONSETS.get(onset)?.findLast(({ context }) => !context || holds[context])
}

/** `codaBefore` is that of the syllable before, empty after a vowel, and undefined after a pause. */
export function toSyllables(
  said: Letters[],
  codaBefore: string | undefined,
  symbols: KoreanSymbols,
): Syllable[] {
  return said.map((letters, index) => {
    const onset = onsetPhone(letters, said[index - 1]?.coda ?? codaBefore)
    const phones = [onset, VOWELS.get(letters.vowel)?.[0], CODAS.get(letters.coda)?.[0]]
    return {
      label: syllableOf(letters),
      phones: phones.filter((phone) => !!phone).map((phone) => phone[symbols]),
    }
  })
}
