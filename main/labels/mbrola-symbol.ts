import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { cutToBytes } from './respell.ts'

/** Two names, a file name and three numbers must fit a row of 254 bytes. */
const MAX_SYMBOL_BYTES = 48

/**
 * A phone's name in `.pho` files and diphone rows. MBROLA splits at white space and reads `#` and
 * `;` as commands, and MBROLATOR takes `0` for the end of its list.
 */
export function mbrolaSymbol(symbol: string): string {
  const joined = symbol.replaceAll(/[\s\p{Cc}]+/gu, '_')
  const isMisread = /^([#;]|0$)/.test(joined) || (joined === PAUSE_SYMBOL && symbol !== PAUSE_SYMBOL)
  return cutToBytes(isMisread ? `_${joined}` : joined, MAX_SYMBOL_BYTES)
}
