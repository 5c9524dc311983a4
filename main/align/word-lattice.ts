// The variants of a word mostly differ at its edges, so they share every node that they can.
import type { Variant, WordChoices } from '../../common/pronunciation.ts'
import type { Arc } from './hmm/lattice.ts'
import type { PassageBuilder } from './passage.ts'

/** For a variant that is permitted, beside the standard one. */
const VARIANT_COST = 1.5

/** The arcs that reach a join, by whether the rules run across it. */
export interface Join {
  linked: Arc[]
  apart: Arc[]
}

export const phonesOf = ({ syllables }: Variant): string[] => syllables.flatMap(({ phones }) => phones)

interface Ending {
  side: keyof Join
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
    const endings = alike
      .filter(({ phones }) => phones.length === 1)
      .map(({ side, cost }) => ({ side, cost }))
    const longer = alike.filter(({ phones }) => phones.length > 1)
    const next = branchesOf(
      longer.map((rest) => ({ ...rest, phones: rest.phones.slice(1) })),
      made,
    )
    const key = `${label}\n${endings.map(({ side, cost }) => side + cost).join()}(${next.map(([key]) => key).join()})`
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
  for (const side of ['apart', 'linked'] as const) {
    if (before[side].length === 0) continue
    const fitting = variants.filter(({ linksBefore }) => linksBefore === (side === 'linked'))
    const rests = fitting.map((variant): Rest => {
      const isStandard = variant === fitting.find(({ linksAfter }) => linksAfter === variant.linksAfter)
      return {
        phones: phonesOf(variant),
        side: variant.linksAfter ? 'linked' : 'apart',
        cost: isStandard ? 0 : VARIANT_COST,
      }
    })
    for (const [, branch] of branchesOf(rests, made)) branch.arcs.push(...before[side])
  }
  const after: Join = { linked: [], apart: [] }
  for (const { label, endings, next, arcs } of [...made.values()].reverse()) {
    const arc = builder.add({ label, word }, arcs)
    for (const branch of next) branch.arcs.push(arc)
    for (const { side, cost } of endings) after[side].push({ ...arc, cost })
  }
  return after
}
