import type { DiphoneType } from '../../common/api/diphones.ts'
import { legible } from '../app/jamo.ts'

/** "a" finds a on either side, "a-" on the left, "-a" on the right. Whole symbols come before their longer kin. */
export function filterDiphones(types: DiphoneType[], query: string): DiphoneType[] {
  const [first = '', second] = query
    .trimStart()
    .normalize('NFC')
    .split(/\s*-\s*|\s+/)
  const named = types.map((type) => ({ type, left: legible(type.left), right: legible(type.right) }))
  const matching = (fits: (symbol: string, typed: string) => boolean) =>
    named.filter(({ left, right }) =>
      second === undefined
        ? fits(left, first) || fits(right, first)
        : fits(left, first) && fits(right, second),
    )
  const exact = matching((symbol, typed) => typed === '' || symbol === typed)
  return [...new Set([...exact, ...matching((symbol, typed) => symbol.startsWith(typed))])].map(
    ({ type }) => type,
  )
}
