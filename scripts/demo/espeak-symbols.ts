import { isVowel } from './kr1.ts'
import type { Word } from './script.ts'

// prettier-ignore
const ESPEAK_OF_KR1: Record<string, string> = {
  g: 'k', gv: 'g', gg: 'q-', k: 'kh', gc: 'k',
  d: 't', dv: 'd', dd: 't-', t: 't h', dc: 't',
  b: 'p', bv: 'b', bb: 'p-', p: 'ph', bc: 'p',
  j: 'tS;', jv: 'dZ;', jj: 'tS;-', ch: 'tS; h',
  s: 's', sh: 'S;', ss: 's-', h: 'h',
  n: 'n', nc: 'n', m: 'm', mc: 'm', ng: 'N', r: '*', l: 'l', lc: 'L',
  a: 'a', ae: 'E', eo: '@', e: 'e', o: 'o', u: 'u', eu: 'u-', i: 'i', eui: 'u- j',
  ya: 'j a', yae: 'j E', yeo: 'j @', ye: 'j e', yo: 'j o', yu: 'j u',
  wa: 'w a', wae: 'w E', oe: 'w e', weo: 'w @', we: 'w e', wi: 'w i',
}

/** The one or two espeak-ng phonemes that make a kr1 phone. */
export function espeakPhonemes(kr1Symbol: string): string[] {
  const phonemes = ESPEAK_OF_KR1[kr1Symbol]
  if (!phonemes) throw new Error(`${kr1Symbol} is not a kr1 symbol.`)
  return phonemes.split(' ')
}

function wordInput({ phones }: Word): string {
  const stressed = phones.findIndex(isVowel)
  return phones.map((phone, i) => (i === stressed ? "'" : '') + espeakPhonemes(phone).join('|')).join('|')
}

/** Phonemes rather than text, so that espeak-ng says the labels and not its own reading of the spelling. */
export function espeakInput(words: Word[], endsSentence: boolean): string {
  return `[[${words.map(wordInput).join(' ')}]]${endsSentence ? '.' : ','}`
}
