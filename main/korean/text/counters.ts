import { anyOf } from './patterns.ts'
import {
  COPULAS,
  COUNTER_SUFFIXES,
  NATIVE_COUNTERS,
  PARTICLES,
  SINO_COUNTERS,
  SURE_COUNTERS,
} from './tables/counters.ts'
import { CURRENCIES, UNITS } from './tables/units.ts'

const ENDING = `(?:${anyOf(PARTICLES)}{1,3}(?![가-힣])|${anyOf(PARTICLES)}?${anyOf(COPULAS)})`
const PARTICLE = new RegExp(`^${ENDING}`)
const AFTER_COUNTER = new RegExp(`^(?:(?![가-힣])|${ENDING}|${anyOf(COUNTER_SUFFIXES)})`)
const COUNTER = new RegExp(
  `^( ?)(${anyOf([...NATIVE_COUNTERS, ...SINO_COUNTERS, ...UNITS.values(), ...CURRENCIES.values()])})`,
)

export interface Counter {
  name: string
  /** The text after it. */
  rest: string
}

export const startsWithParticle = (text: string): boolean => PARTICLE.test(text)

/** The counter with which the text after a number begins. The 시 of 3 시민 is none. */
export function counterAt(after: string): Counter | undefined {
  const [match, space, name] = COUNTER.exec(after) ?? []
  if (!match || !name) return undefined
  const rest = after.slice(match.length)
  const isSure = !space && (SURE_COUNTERS.includes(name) || !NATIVE_COUNTERS.includes(name))
  return isSure || AFTER_COUNTER.test(rest) ? { name, rest } : undefined
}
