import { counterAt } from './counters.ts'
import { AMOUNT, anyOf, pattern, rewrite } from './patterns.ts'
import { CURRENCIES } from './tables/units.ts'

/** Korean fonts draw the backslash as ₩, and so it is typed for it. */
const BACKSLASH_WON = /\\(?=\d{1,3},\d{3}|\d{3})/g
const CURRENCY = `(?<![A-Za-z])(${anyOf(CURRENCIES.keys())})(?![A-Za-z])`
const SIGN_FIRST = pattern(CURRENCY, ` ?(${AMOUNT}(?: ?~ ?${AMOUNT})?)`)
const SIGN_LAST = pattern(`(?<=\\d[십백천만억조]{0,2}) ?`, CURRENCY)

/** The currency is said after the amount, wherever its sign stands. */
export function expandMoney(text: string): string {
  const expanded = rewrite(text.replace(BACKSLASH_WON, '₩'), SIGN_FIRST, ([sign, amount], { after }) => {
    const name = CURRENCIES.get(sign!)!
    // The zeros of $3.00 and $3.50 only pad them.
    return amount!.replace(/\.00$|(?<=\.\d)0$/, '') + (counterAt(after)?.name === name ? '' : name)
  })
  return rewrite(expanded, SIGN_LAST, ([sign]) => CURRENCIES.get(sign!))
}
