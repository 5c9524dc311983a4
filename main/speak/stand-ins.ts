import { detailsOf, type PhoneSet } from '../../common/phone-set.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'

export interface StandIn {
  phone: string
  /** False for another spelling of the same phone. */
  isOtherPhone: boolean
}

/** The voice's phone for a symbol: itself in any spelling, or else the first that the phone set calls similar. */
export function standInFinder(
  phoneSet: PhoneSet,
  phones: Set<string>,
): (symbol: string) => StandIn | undefined {
  const spellings = new Map<string, string>()
  for (const phone of phones) spellings.set(mbrolaSymbol(phone), phone).set(phone.normalize('NFC'), phone)
  for (const { symbol, aliases } of phoneSet.details ?? []) {
    const had = [symbol, ...aliases].find((spelling) => phones.has(spelling))
    if (had !== undefined) for (const spelling of [symbol, ...aliases]) spellings.set(spelling, had)
  }
  const own = (symbol: string) => (phones.has(symbol) ? symbol : spellings.get(symbol.normalize('NFC')))
  return (symbol) => {
    const same = own(symbol)
    const phone =
      same ??
      detailsOf(phoneSet, symbol)
        .similar.map(own)
        .find((similar) => similar !== undefined)
    return phone === undefined ? undefined : { phone, isOtherPhone: same === undefined }
  }
}
