// A unit is a number: the codes of its phones, side by side.
import type { ScriptUnit } from '../../common/script.ts'
import { CODE_BITS, CODE_MASK, FUNCTION_FLAG, PAUSE_CODE, type PhoneCodes } from './phone-codes.ts'

export const UNIT_COUNT = 2 ** (3 * CODE_BITS)

/**
 * A triphone is a phone with its neighbours, which may be pauses, and is in a function word if that phone is.
 * A diphone is any two neighbours, and is in a function word if either is.
 */
export function forEachUnit(
  codes: ArrayLike<number>,
  kind: ScriptUnit,
  visit: (unit: number, isFunction: boolean) => void,
): void {
  for (let at = 1; at < codes.length; at++) {
    const left = codes[at - 1]!
    const own = codes[at]!
    const pair = ((left & CODE_MASK) << CODE_BITS) | (own & CODE_MASK)
    if (kind === 'diphone') visit(pair, (left | own) >= FUNCTION_FLAG)
    else if (own !== PAUSE_CODE)
      visit((pair << CODE_BITS) | (codes[at + 1]! & CODE_MASK), own >= FUNCTION_FLAG)
  }
}

/** As in HTK: `a-n+i`, or `a-n`. */
export function nameOfUnit(unit: number, kind: ScriptUnit, codes: PhoneCodes): string {
  const symbol = (place: number) => codes.symbolOf((unit >> (place * CODE_BITS)) & CODE_MASK)
  return kind === 'diphone' ? `${symbol(1)}-${symbol(0)}` : `${symbol(2)}-${symbol(1)}+${symbol(0)}`
}
