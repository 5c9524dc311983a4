import { counterAt } from './counters.ts'
import { rewrite } from './patterns.ts'

const NUMERAL_SIGN = /[Ⅰ-Ⅻⅰ-ⅻ]+/g
/** Up to 39. With L, C, D and M, acronyms such as CD and MC would be numbers. */
const LETTERS = /(?<![A-Za-z\d&-])(?=[IVX])(X{0,3}(?:IX|IV|V?I{0,3}))(?![A-Za-z\d&-])/g
const NUMERAL = /^X{0,3}(?:IX|IV|V?I{0,3})$/
const VALUES: Record<string, number> = { I: 1, V: 5, X: 10 }
/** After these a lone I, V or X is a number too. The X of X세대 is not. */
const SERIES = ['세', '권', '장', '부', '편', '급', '기']

export function expandRomanNumerals(text: string): string {
  const expanded = rewrite(text, LETTERS, ([letters], { before, after }) => {
    const isInSeries = /(?<![가-힣])제 ?$/.test(before) || SERIES.includes(counterAt(after)?.name ?? '')
    return isInSeries || (/[^X]/.test(letters!) && letters!.length > 1) ? valueOf(letters!) : undefined
  })
  return expanded.replace(NUMERAL_SIGN, (signs) => {
    const numerals = [...signs].map((sign) => sign.normalize('NFKC').toUpperCase())
    return NUMERAL.test(numerals.join('')) ? valueOf(numerals.join('')) : numerals.map(valueOf).join(' ')
  })
}

function valueOf(numeral: string): string {
  const values = [...numeral].map((letter) => VALUES[letter]!)
  return String(values.reduce((sum, value, i) => sum + (value < (values[i + 1] ?? 0) ? -value : value), 0))
}
