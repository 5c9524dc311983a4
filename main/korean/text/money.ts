import { josa } from 'es-hangul'
import { counterAt } from './counters.ts'
import { AMOUNT, anyOf, pattern, rewrite } from './patterns.ts'
import { CURRENCIES } from './tables/units.ts'

/** Korean fonts draw the backslash as ₩, and so it is typed for it. */
const BACKSLASH_WON = /\\(?=\d{1,3},\d{3}|\d{3})/g
const CURRENCY = `(?<![A-Za-z])(${anyOf(CURRENCIES.keys())})(?![A-Za-z])`
const SIGN_FIRST = pattern(
  CURRENCY,
  ` ?(${AMOUNT})(?:( ?~ ?)(${AMOUNT}))?`,
  '(?:(을|은|이|과|으로|를|는|가|와|로)(?![가-힣]))?',
)
const SIGN_LAST = pattern(`(?<=\\d[십백천만억조]{0,2}) ?`, CURRENCY)

/** The currency is said after the amount, wherever its sign stands. */
export function expandMoney(text: string): string {
  const expanded = rewrite(
    text.replace(BACKSLASH_WON, '₩'),
    SIGN_FIRST,
    ([sign, from, tilde, to, particle], { after }) => {
      const name = CURRENCIES.get(sign!)!
      return `${from!.replace(/\.00$/, '')}${tilde}${to}${counterAt(after)?.name === name ? '' : withParticle(name, particle!)}`
    },
  )
  return rewrite(expanded, SIGN_LAST, ([sign]) => CURRENCIES.get(sign!))
}

const PARTICLE_PAIRS = ['을/를', '은/는', '이/가', '와/과', '으로/로'] as const

/** The writer may have matched the particle to the number, as in $100을. */
function withParticle(name: string, particle: string): string {
  const pair = PARTICLE_PAIRS.find((both) => both.split('/').includes(particle))
  return pair ? josa(name, pair) : name
}
