import { rewrite } from './patterns.ts'
import { JAMO_NAMES } from './tables/letters.ts'

const RUN = /([ㄱ-ㅣ\u1100-\u11ff]+)/g
const CODAS = 'ㄱㄲㄳㄴㄵㄶㄷㄹㄺㄻㄼㄽㄾㄿㅀㅁㅂㅄㅅㅆㅇㅈㅊㅋㅌㅍㅎ'
const FIRST_CODA = 0x11a8
/** The letter that each conjoining jamo stands for. */
const LETTERS = new Map([
  ...[...JAMO_NAMES.keys()].map((letter) => [letter.normalize('NFKC'), letter] as const),
  ...[...CODAS].map((letter, i) => [String.fromCharCode(FIRST_CODA + i), letter] as const),
])
/** Laughter, tears and faces: a letter twice running, or nothing but their letters. */
const EMOTICON = /(.)\1|^[ㅋㅎㅠㅜㅡ]{2,}$|^(.)[ㅅㅁㅂ]\2$/
const TRAILING_EMOTICON = /^[ㅋㅎㅠㅜㅡ]$/

/** A letter outside a syllable is read by its name. */
export function readJamo(text: string, onDropped: (unread: string) => void): string {
  return rewrite(text, RUN, ([run], { before }) => {
    const letters = [...run!].map((jamo) => LETTERS.get(jamo) ?? jamo).join('')
    const names = [...letters].map((letter) => JAMO_NAMES.get(letter))
    const isEmoticon = EMOTICON.test(letters) || (TRAILING_EMOTICON.test(letters) && /\S$/.test(before))
    if (!isEmoticon && names.every(Boolean)) return ` ${names.join(' ')}`
    onDropped(letters)
    return ' '
  })
}
