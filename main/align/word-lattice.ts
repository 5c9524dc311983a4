// The variants of a word mostly differ at its edges, so they share every node that they can.
import type { Variant, WordChoices } from '../../common/pronunciation.ts'
import type { Arc } from './hmm/lattice.ts'
import type { PassageBuilder } from './passage.ts'

/** For a variant that is permitted, beside the standard one. */
const VARIANT_COST = 1.5

/** The way of a join that the rules do not run across. The ways to link one count from 0. */
export const APART = -1
export const wayBefore = (variant: Variant): number =>
  variant.linksBefore ? (variant.wayBefore ?? 0) : APART
export const wayAfter = (variant: Variant): number => (variant.linksAfter ? (variant.wayAfter ?? 0) : APART)

/** The arcs that reach a join, by the way in which it is said. */
export type Join = Map<number, Arc[]>

export const phonesOf = ({ syllables }: Variant): string[] => syllables.flatMap(({ phones }) => phones)

interface Ending {
  way: number
  cost: number
}

interface Rest extends Ending {
  phones: string[]
}

interface Branch {
  label: string
  endings: Ending[]
  next: Branch[]
  arcs: Arc[]
}

/** Branches that go on alike are one. `made` has each after all that can follow it. */
function branchesOf(rests: Rest[], made: Map<string, Branch>): [key: string, Branch][] {
  return [...Map.groupBy(rests, ({ phones }) => phones[0]!)].map(([label, alike]) => {
    const endings = alike.filter(({ phones }) => phones.length === 1).map(({ way, cost }) => ({ way, cost }))
    const longer = alike.filter(({ phones }) => phones.length > 1)
    const next = branchesOf(
      longer.map((rest) => ({ ...rest, phones: rest.phones.slice(1) })),
      made,
    )
    const key = `${label}\n${endings.map(({ way, cost }) => `${way} ${cost}`).join()}(${next.map(([key]) => key).join()})`
    if (!made.has(key)) made.set(key, { label, endings, next: next.map(([, branch]) => branch), arcs: [] })
    return [key, made.get(key)!]
  })
}

/** Adds a word after a join, and returns the join after it. */
export function addWord(
  builder: PassageBuilder,
  before: Join,
  { variants }: WordChoices,
  word: number,
): Join {
  const made = new Map<string, Branch>()
  for (const [way, arcs] of before) {
    const fitting = variants.filter((variant) => wayBefore(variant) === way)
    const rests = fitting.map((variant): Rest => {
      const isStandard = variant === fitting.find(({ linksAfter }) => linksAfter === variant.linksAfter)
      return { phones: phonesOf(variant), way: wayAfter(variant), cost: isStandard ? 0 : VARIANT_COST }
    })
    for (const [, branch] of branchesOf(rests, made)) branch.arcs.push(...arcs)
  }
  const after: Join = new Map()
  for (const { label, endings, next, arcs } of [...made.values()].reverse()) {
    const arc = builder.add({ label, word }, arcs)
    for (const branch of next) branch.arcs.push(arc)
    for (const { way, cost } of endings) after.set(way, [...(after.get(way) ?? []), { ...arc, cost }])
  }
  return after
}
