import { readFileSync } from 'node:fs'
import { detailsOf, symbolsOf, type PhoneDetails, type PhoneSet } from '../../common/phone-set.ts'
import { packagePath } from '../files/package-root.ts'
import { KOREAN_PHONES, KOREAN_SYMBOLS } from './symbols.ts'

/** By kr1 symbol. */
const LIKENESS = JSON.parse(
  readFileSync(packagePath('resources', 'korean', 'phone-likeness.json'), 'utf8'),
) as Record<string, Pick<PhoneDetails, 'features' | 'similar'>>

/** Gives a Korean set its features and similar contexts. A symbol for several of kr1's has the features that they share. */
export function withLikeness(phoneSet: PhoneSet): PhoneSet {
  const symbols = KOREAN_SYMBOLS.find((name) => name === phoneSet.name)
  if (!symbols) return phoneSet
  const symbolOf = new Map(KOREAN_PHONES.map((phone) => [phone.kr1, phone[symbols]]))
  const details = symbolsOf(phoneSet).flatMap((symbol) => {
    const rows = KOREAN_PHONES.filter((phone) => phone[symbols] === symbol).map(({ kr1 }) => LIKENESS[kr1]!)
    if (rows.length === 0) return []
    const similar = new Set(rows.flatMap((row) => row.similar.map((kr1) => symbolOf.get(kr1)!)))
    similar.delete(symbol)
    return {
      ...detailsOf(phoneSet, symbol),
      features: rows[0]!.features.filter((feature) => rows.every((row) => row.features.includes(feature))),
      similar: [...similar],
    }
  })
  return { ...phoneSet, details }
}
