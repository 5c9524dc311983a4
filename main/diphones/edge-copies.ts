import { classOf, detailsOf, PAUSE_SYMBOL, type PhoneClass, type PhoneSet } from '../../common/phone-set.ts'
import type { DiphoneCopy, DiphoneName } from '../labels/mbrolator-writer.ts'

/** The nearer to silence a sound starts and ends, the better it stands in for a pause. */
const QUIET_CLASSES: PhoneClass[] = ['other', 'fricative', 'affricate', 'stop']
/** The right phone counts for more than any quietness. */
const LIKENESS_WEIGHT = 10

/**
 * MBROLA puts a pause around every `.pho`, so an utterance that starts or ends in mid-speech asks for a
 * diphone that may not be in the corpus. Each of `wanted` that is not `recorded` borrows the nearest that is.
 */
export function edgeCopies(
  wanted: DiphoneName[],
  recorded: DiphoneName[],
  phoneSet: PhoneSet,
): DiphoneCopy[] {
  const keyOf = ({ left, right }: DiphoneName) => `${left} ${right}`
  const known = new Set(recorded.map(keyOf))
  const missing = new Map(wanted.filter((name) => !known.has(keyOf(name))).map((name) => [keyOf(name), name]))

  const likeness = (symbol: string, other: string) => {
    if (other === PAUSE_SYMBOL) return -1
    if (other === symbol) return 3
    if (detailsOf(phoneSet, symbol).similar.includes(other)) return 2
    return Number(classOf(phoneSet, other) === classOf(phoneSet, symbol))
  }
  const quietness = (symbol: string) =>
    symbol === PAUSE_SYMBOL ? QUIET_CLASSES.length : QUIET_CLASSES.indexOf(classOf(phoneSet, symbol))

  return [...missing.values()].map((to) => {
    const [pause, phone] =
      to.left === PAUSE_SYMBOL ? (['left', 'right'] as const) : (['right', 'left'] as const)
    const fitOf = (from: DiphoneName) =>
      LIKENESS_WEIGHT * likeness(to[phone], from[phone]) + quietness(from[pause])
    return { from: recorded.reduce((best, from) => (fitOf(from) > fitOf(best) ? from : best)), to }
  })
}
