// MFA writes Korean phones as lone conjoining jamo. Few fonts can draw those, and no keyboard types
// them, so the studio shows the ordinary letters, with kr1's "c" on a coda. The stored label is unchanged.
const CODA_MARK = 'ᶜ'

const pairs = (letters: string, firstCodePoint: number, mark = ''): [string, string][] =>
  [...letters].map((letter, at) => [String.fromCodePoint(firstCodePoint + at), letter + mark])

const LETTERS = new Map([
  ...pairs('ㄱㄲㄴㄷㄸㄹㅁㅂㅃㅅㅆㅇㅈㅉㅊㅋㅌㅍㅎ', 0x1100),
  ...pairs('ㅏㅐㅑㅒㅓㅔㅕㅖㅗㅘㅙㅚㅛㅜㅝㅞㅟㅠㅡㅢㅣ', 0x1161),
  ...pairs('ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ', 0x11a8, CODA_MARK),
])
const JAMO = new Map([...LETTERS].map(([jamo, letter]) => [letter, jamo]))

export function legible(text: string): string {
  return text.replaceAll(/[\u1100-\u11ff]/g, (jamo) => LETTERS.get(jamo) ?? jamo)
}

/** The jamo for a typed letter, such as "ㄱ" or "ㄱc". Any other label is left as it is. */
export function typedJamo(label: string): string {
  return JAMO.get(label.trim().replace(/c$/, CODA_MARK)) ?? label
}
