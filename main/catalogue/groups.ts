import { diphoneKey, type Diphone } from '../../common/catalogue.ts'
import { UserError } from '../../common/errors.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { excerpt } from '../labels/lines.ts'
import { DEFAULT_CATALOGUE } from './defaults.ts'
import { KR1_PHONES } from './spell.ts'

/** Group 10 is left out, as the default has all of it. */
const GROUP_BY_PLACES: Partial<Record<string, number>> = {
  'onset vowel': 1,
  'vowel vowel': 2,
  'vowel coda': 3,
  'vowel pause': 4,
  'coda onset': 5,
  'vowel onset': 6,
  'coda pause': 7,
  'pause onset': 8,
  'pause vowel': 9,
  'coda vowel': 11,
}

function placeOf(symbol: string): string {
  const place = symbol === PAUSE_SYMBOL ? 'pause' : KR1_PHONES.get(symbol)?.place
  if (!place) throw new UserError(`${excerpt(symbol)} is not a symbol of kr1.`)
  return place
}

/** Refuses a pair that is no Korean diphone. */
export function groupOf(diphone: Diphone): number {
  const group =
    DEFAULT_CATALOGUE.get(diphoneKey(diphone))?.group ??
    GROUP_BY_PLACES[`${placeOf(diphone.left)} ${placeOf(diphone.right)}`]
  if (group) return group
  throw new UserError(
    `${diphone.right} cannot follow ${diphone.left}: an onset comes before a vowel, and a coda after one.`,
  )
}
