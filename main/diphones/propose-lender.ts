// Which recorded diphone can stand in for a missing one.
import { detailsOf, soundOf, type PhoneClass, type PhoneSet } from '../../common/phone-set.ts'
import { isSilence, pairKey } from '../../common/diphone-matrix.ts'
import type { DiphoneName } from '../labels/mbrolator-writer.ts'

/** From the most open to the most closed. Neighbours here stand in for each other best. */
const OPENNESS: (PhoneClass | 'pause')[] = [
  'vowel',
  'glide',
  'liquid',
  'nasal',
  'fricative',
  'affricate',
  'stop',
  'other',
  'pause',
]
/** Two similar phones cost less than one that merely has the class, and two of those less than another class. */
const DISTANCE = {
  alias: 0.1,
  similar: 1,
  eachLessSimilar: 0.2,
  sameClass: 3.5,
  otherClass: 10,
  eachClass: 2,
}

/** Of the two phones' features, or without any of the letters of their spellings, the share that only one has. */
function unlikeShare(phoneSet: PhoneSet, symbols: [string, string]): number {
  const listed = symbols.map((symbol) => detailsOf(phoneSet, symbol).features)
  const lists = listed.every(({ length }) => length > 0) ? listed : symbols.map((symbol) => [...symbol])
  const [ours, theirs] = lists.map((list) => new Set(list)) as [Set<string>, Set<string>]
  const shared = [...ours].filter((feature) => theirs.has(feature)).length
  return 1 - shared / (ours.size + theirs.size - shared)
}

function phoneDistance(phoneSet: PhoneSet, wanted: string, offered: string): number {
  if (wanted === offered) return 0
  const { similar, aliases } = detailsOf(phoneSet, wanted)
  if (aliases.includes(offered) || detailsOf(phoneSet, offered).aliases.includes(wanted))
    return DISTANCE.alias
  if (similar.includes(offered)) return DISTANCE.similar + DISTANCE.eachLessSimilar * similar.indexOf(offered)
  const opennessOf = (symbol: string) => OPENNESS.indexOf(soundOf(phoneSet, symbol))
  const steps = Math.abs(opennessOf(wanted) - opennessOf(offered))
  const byClass = steps === 0 ? DISTANCE.sameClass : DISTANCE.otherClass + DISTANCE.eachClass * steps
  return byClass + unlikeShare(phoneSet, [wanted, offered])
}

/**
 * Gives a function that proposes the `count` best lenders for a diphone, best first. Their phones are the same, or else
 * listed as similar, or else of the same class, or else of a near one. Make it once for many diphones.
 */
export function lenderProposer(recorded: DiphoneName[], phoneSet: PhoneSet) {
  const lenders = recorded
    .filter((pair) => !isSilence(pair))
    .map(({ left, right }) => ({ left, right }))
    .sort((a, b) => (pairKey(a) < pairKey(b) ? -1 : 1))
  const distancesOn = (side: keyof DiphoneName) => {
    const known = new Map<string, Float64Array>()
    const offered = [...new Set(lenders.map((lender) => lender[side]))]
    return (wanted: string) => {
      if (!known.has(wanted)) {
        const distances = new Map(offered.map((symbol) => [symbol, phoneDistance(phoneSet, wanted, symbol)]))
        known.set(
          wanted,
          Float64Array.from(lenders, (lender) => distances.get(lender[side])!),
        )
      }
      return known.get(wanted)!
    }
  }
  const [onLeft, onRight] = [distancesOn('left'), distancesOn('right')]

  return (wanted: DiphoneName, count = 1): DiphoneName[] => {
    const [lefts, rights] = [onLeft(wanted.left), onRight(wanted.right)]
    const best: number[] = []
    while (best.length < Math.min(count, lenders.length)) {
      let [nearest, least] = [0, Infinity]
      for (let at = 0; at < lenders.length; at++) {
        const distance = lefts[at]! + rights[at]!
        if (distance < least && !best.includes(at)) [nearest, least] = [at, distance]
      }
      best.push(nearest)
    }
    return best.map((at) => lenders[at]!)
  }
}

/** The best lender for one diphone, unless nothing is recorded. */
export function proposeLender(
  wanted: DiphoneName,
  recorded: DiphoneName[],
  phoneSet: PhoneSet,
): DiphoneName | undefined {
  return lenderProposer(recorded, phoneSet)(wanted)[0]
}
