import { hasBatchim } from 'es-hangul'
import { sinoCardinal } from './numerals.ts'
import { rewrite } from './patterns.ts'

const SIGN_NAMES: [RegExp, string][] = [
  [/(?<=\d|\d[가-힣]{0,3}미터) ?[×*xX] ?(?=\d)|×/g, ' 곱하기 '],
  [/÷/g, ' 나누기 '],
  [/(?<=\d) ?\+ ?(?=\d)/g, ' 더하기 '],
  [/(?<=\d) - (?=\d{1,9} ?=)| 다시 (?<=\d 다시 )(?=\d{1,9} ?=)/g, ' 빼기 '],
  [/(?<![\dA-Za-z가-힣-])-(?=\d)/g, ' 마이너스 '],
  [/±/g, ' 플러스마이너스 '],
  [/(?<=[A-Za-z]\+?)\+|\+(?= ?[\dA-Za-zα])/g, ' 플러스'],
  [/(?<=\b[A-Z])#/g, ' 샵'],
  [/(?!(?<=[A-Z])&[A-Z])(?<=[A-Za-z가-힣] ?)&(?= ?[A-Za-z가-힣])/g, ' 앤드 '],
  [/\bN[Oo]\. ?(?=\d)/g, ' 넘버 '],
  [/(?<=\d)(?:st|nd|rd|th)(?![A-Za-z])/g, '번째'],
  [/√/g, ' 루트 '],
  [/∞/g, ' 무한대'],
  [/%/g, ' 퍼센트'],
  [/(?<=^| )\.(?=\d)/g, ' 0.'],
]
const EQUALS = /(?<![\d])(\d+) ?= ?(?=[\d ])/g
const MAX_DECIDING_DIGITS = 9

/** Signs that are said. Those that are only decoration stay for the last stage to drop. */
export function readSigns(text: string): string {
  const named = SIGN_NAMES.reduce((read, [sign, name]) => read.replace(sign, name), text)
  return rewrite(named, EQUALS, ([digits]) => {
    const isClosed = hasBatchim(sinoCardinal(digits!.slice(-MAX_DECIDING_DIGITS)))
    return `${digits}${isClosed ? '은' : '는'} `
  }).replace(/(?<=[A-Za-z] ?)=(?= ?[\dA-Za-z])/g, ' 이퀄 ')
}
