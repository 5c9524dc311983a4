// What the Speak view works out from a prompt and its units.
import type { Span } from '../../../common/annotation.ts'
import type { Candidate, SpokenUnit, UnitKey } from '../../../common/api/speak.ts'
import { sum } from '../../../common/numbers.ts'
import { MATCHES } from '../../../common/selection.ts'

export type Placed = SpokenUnit & Span
export type Step = 1 | -1

const PHO_LINE = /^[^\s가-힣]+\s+\d[\d.]*([\s(),]+[\d.]+)*[\s)]*$/
const LONGEST_NAME = 30

/** One line such as "MP 3" may be text, so it takes two. */
export function looksLikePho(text: string): boolean {
  const lines = text
    .split(/[\r\n]+/)
    .map((line) => line.replace(/;.*/, '').trim())
    .filter((line) => line !== '' && line !== '#')
  return lines.length > 1 && lines.every((line) => PHO_LINE.test(line))
}

/** A name that any file system takes, from the first words. */
export function fileStemOf(text: string): string {
  const words = text.match(/[\p{L}\p{M}\p{N}_]+/gu) ?? ['speech']
  return [...words.join('-')].slice(0, LONGEST_NAME).join('').replace(/-$/, '')
}

export const isSameUnit = (one: UnitKey, other: UnitKey): boolean =>
  one.stem === other.stem && one.position === other.position

/** The stretches of units, as first and last index, that each begin at a unit that `begins` one. */
export function runsOf<Unit>(units: Unit[], begins: (unit: Unit) => boolean): [number, number][] {
  const firsts = [...units.keys()].filter((at) => begins(units[at]!))
  return firsts.map((first, at) => [first, (firsts[at + 1] ?? units.length) - 1])
}

/** The unit at a sample, or in a pause the nearer one. */
export function unitNear(units: Span[], sample: number): number {
  const after = units.findIndex(({ endSample }) => endSample > sample)
  if (after <= 0) return after < 0 ? units.length - 1 : 0
  return sample - units[after - 1]!.endSample < units[after]!.startSample - sample ? after - 1 : after
}

/** A unit with the whole units that lie within `reach` of it. */
export function spanAround(units: Span[], index: number, reach: number): Span {
  const { startSample, endSample } = units[index]!
  return {
    startSample: units.find((unit) => unit.endSample > startSample - reach)!.startSample,
    endSample: units.findLast((unit) => unit.startSample < endSample + reach)!.endSample,
  }
}

/** The indexes of the units that were joined to the one before, the costliest join first. */
export function madeJoins(units: SpokenUnit[]): number[] {
  return [...units.keys()]
    .filter((at) => units[at]!.join?.isNatural === false)
    .sort((a, b) => units[b]!.join!.cost - units[a]!.join!.cost)
}

/** Goes round. From what is not in the list, it goes to an end. */
export function stepIn<Item>(items: Item[], from: Item | undefined, step: Step): Item | undefined {
  const at = items.indexOf(from as Item)
  return at < 0 ? items.at(Math.min(step, 0)) : items.at((at + step) % items.length)
}

export function summaryOf(units: SpokenUnit[]) {
  const joins = units.flatMap(({ join }) => (join && !join.isNatural ? [join] : []))
  return {
    matches: MATCHES.map((match) => ({ match, count: units.filter((unit) => unit.match === match).length })),
    joins: joins.length,
    meanCost: joins.length > 0 ? sum(joins.map(({ cost }) => cost)) / joins.length : 0,
    overThreshold: joins.filter(({ isOverThreshold }) => isOverThreshold).length,
  }
}

/** A pin changes the neighbours, and so the costs. The rows must not move while a person steps through them. */
export function inOrderOf(before: UnitKey[], candidates: Candidate[]): Candidate[] {
  const rankOf = (candidate: Candidate) => {
    const rank = before.findIndex((other) => isSameUnit(other, candidate))
    return rank < 0 ? before.length : rank
  }
  return candidates.toSorted((a, b) => rankOf(a) - rankOf(b))
}
