/** A byte order mark, zero-width characters, soft hyphens, variation selectors and Hangul fillers. */
const INVISIBLE = /\p{Default_Ignorable_Code_Point}/gu
/** Ordering a long run of accents takes Unicode's normalisation quadratic time. */
const ACCENTS = /[\p{M}\uff9e\uff9f]/gu
/** Leaves Hangul alone: NFKC would join the ㅋ and ㅠ of an emoticon into a syllable. */
const OTHER_FORM = /[^ -~가-힣ㄱ-ㅣ\u1100-\u11ff]/gu
const SIGN_WITH_LETTERS = /[™℠©®Ⓜℹ]/g

const PLAIN_FORMS: [RegExp, string][] = [
  [/[‐‑‒–−﹣]/g, '-'],
  [/[∼〜]/g, '~'],
  [/[ㆍ\u119e•‧∙⋅・･]/g, '·'],
  [/[。｡]/g, '.'],
  [/[、､]/g, ','],
  [/[’ʼ´]/g, "'"],
  [/[º˚]/g, '°'],
  [/№/g, 'No.'],
  [/㈜/g, '(주)'],
  [/(?<=\d)²/g, '의 제곱'],
  [/(?<=\d)³/g, '의 세제곱'],
  [/(?<=\d)(?=[¼-¾⅐-⅞])/g, ' '],
  [/[①-⒛]/g, ' $&, '],
]

const LETTERS_WITHOUT_BASE: Record<string, string> = {
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ø: 'o',
  Ø: 'O',
  ł: 'l',
  đ: 'd',
}

/** Leaves one way to write each character. Roman numerals stay, since their letters would be ambiguous. */
export function unifyCharacters(text: string): string {
  const visible = text.replace(INVISIBLE, '').replace(ACCENTS, '').replace(SIGN_WITH_LETTERS, '')
  return PLAIN_FORMS.reduce((plain, [form, by]) => plain.replace(form, by), visible.normalize('NFC'))
    .replace(OTHER_FORM, plainCharacter)
    .replace(/[⁄∕]/g, '/')
    .replace(/[\s\p{Cc}]+/gu, ' ')
}

function plainCharacter(character: string): string {
  if (/[Ⅰ-Ⅻⅰ-ⅻ]/.test(character)) return character
  const plain = character.normalize('NFKD')
  const isAccentedLatin = /^[A-Za-z]\p{M}/u.test(plain)
  return isAccentedLatin ? plain[0]! : (LETTERS_WITHOUT_BASE[character] ?? plain.normalize('NFC'))
}
