import { numberToHangul, susa } from 'es-hangul'

const MYRIADS = ['', '만', '억', '조', '경']
const MYRIAD_DIGITS = 4
const DIGIT_NAMES = '영일이삼사오육칠팔구'

export const MAX_CARDINAL_DIGITS = MYRIADS.length * MYRIAD_DIGITS

/** One name for each digit. Zero is 공 in a code, and 영 after a decimal point. */
export const digitNames = (digits: string, zero: '공' | '영' = '공'): string =>
  digits.replace(/\d/g, (digit) => (digit === '0' ? zero : DIGIT_NAMES[Number(digit)]!))

/** Spaced at each 만, 억 and 조, as article 44 of the orthography has it. Takes digits, which may exceed a double. */
export function sinoCardinal(digits: string): string {
  const groups = MYRIADS.map((myriad, i) => {
    const value = Number(digits.slice(-MYRIAD_DIGITS * (i + 1), -MYRIAD_DIGITS * i || undefined))
    return value === 0 ? '' : numberToHangul(value) + myriad
  })
  const said = groups.reverse().filter(Boolean).join(' ')
  return said.replace(/^일만/, '만') || '영'
}

/** The form before a counter: 한, 스무, 스물두. The hundreds are always Sino-Korean. */
export function nativeCardinal(value: number): string {
  const belowHundred = value % 100
  const hundreds = value < 100 ? '' : sinoCardinal(String(value - belowHundred))
  return hundreds + (belowHundred === 0 ? '' : susa(belowHundred, true))
}
