// How far a unit's context lies from the one asked for (Kim, Lee and Hirose 2001, section III.4).
import { classOf, detailsOf, type PhoneSet } from '../../common/phone-set.ts'
import { PAUSE_CONTEXT } from '../units/unit-names.ts'
import type { Profile } from './profile.ts'

/** `rank` is an index into `MATCHES`. `cost` orders the units of one rank, on the scale of join costs. */
export interface Likeness {
  rank: number
  cost: number
}

const SAME: Likeness = { rank: 0, cost: 0 }
const SIMILAR: Likeness = { rank: 1, cost: 0.5 }
const BROAD: Likeness = { rank: 2, cost: 1 }
const UNLIKE: Likeness = { rank: 3, cost: 2 }
/** A phone beside a pause is longer and weaker than anywhere else. */
const PAUSE_AND_PHONE: Likeness = { rank: 3, cost: 3 }
/** For each place down a list of similar phones, and each feature that differs. */
const STEP_COST = 0.1

export const OTHER_BREAK: Likeness = { rank: 1, cost: 0.25 }

export type ContextLikeness = (wanted: string) => (found: string) => Likeness

/** Where the phone set lists no similar phones, those that sound nearest in this voice serve. */
export function contextLikeness(phoneSet: PhoneSet, profile: Profile): ContextLikeness {
  const nearest = new Map(profile.phones.map(({ phone, nearest }) => [phone, nearest]))

  function compare(wanted: string, found: string): Likeness {
    if (wanted === found) return SAME
    if (wanted === PAUSE_CONTEXT || found === PAUSE_CONTEXT) return PAUSE_AND_PHONE
    const [own, other] = [detailsOf(phoneSet, wanted), detailsOf(phoneSet, found)]
    const similar = [...own.aliases, ...(own.similar.length > 0 ? own.similar : (nearest.get(wanted) ?? []))]
    if (similar.includes(found))
      return { ...SIMILAR, cost: SIMILAR.cost + STEP_COST * similar.indexOf(found) }
    const shared = own.features.filter((feature) => other.features.includes(feature)).length
    const differing = own.features.length + other.features.length - 2 * shared
    const base = classOf(phoneSet, wanted) === classOf(phoneSet, found) ? BROAD : UNLIKE
    return { ...base, cost: base.cost + STEP_COST * differing }
  }

  const known = new Map<string, Map<string, Likeness>>()
  return (wanted) => {
    const row = known.get(wanted) ?? new Map<string, Likeness>()
    known.set(wanted, row)
    return (found) => {
      let likeness = row.get(found)
      if (!likeness) row.set(found, (likeness = compare(wanted, found)))
      return likeness
    }
  }
}
