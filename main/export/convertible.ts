// What of one utterance in a label file another format can take.
import { UserError } from '../../common/errors.ts'
import { secondsToSample } from '../../common/time.ts'
import { assignRoles } from '../corpus/import/tier-roles.ts'
import type { Warnings } from '../corpus/warnings.ts'
import { shown } from '../labels/respell.ts'
import type { DiphoneLabel, LabelEntry, LabelTier } from '../labels/types.ts'

/** `levels` is phones with their words, timed or not. `track` is one tier, and `intervals` one that has no points. */
export type Holding = 'tiers' | 'levels' | 'track' | 'intervals'

export interface Convertible {
  stem: string
  /** No more than the format holds, phones first if it holds two. Empty if the labels are untimed. */
  tiers: LabelTier[]
  untimed?: string[]
}

interface Wanted {
  file: string
  format: string
  holds: Holding
  tier?: string
  rateHz?: number
}

export function convertibleOf(
  entry: LabelEntry & { stem: string },
  wanted: Wanted,
  warnings: Warnings,
): Convertible {
  const { stem, problem, diphones, untimed = [] } = entry
  if (problem) throw new UserError(problem)
  const timed = atRate(
    [...entry.tiers, ...(diphones?.length ? diphoneTiers(diphones) : [])],
    entry,
    wanted,
    warnings,
  )
  if (timed.length === 0 && untimed.length === 0) throw new UserError('It has no labels.')
  if (timed.length === 0 && wanted.holds !== 'levels') {
    throw new UserError(
      `Its labels have no times, which ${wanted.format} needs. Import it with its recording, or convert it to htk or mlf.`,
    )
  }

  const given: { name: string }[] = timed.length > 0 ? timed : untimed
  const tiers = timed.length > 0 ? held(named(timed, wanted.tier), wanted) : []
  const labels = timed.length > 0 ? undefined : named(untimed, wanted.tier)[0]
  const lost = given.filter((tier) => tier !== labels && !tiers.some((kept) => kept === tier))
  if (wanted.tier === undefined && lost.length > 0)
    warnings.add(`Left out, as ${wanted.format} has no room: ${namesOf(lost)}. Pick a tier with --tier NAME.`)
  return { stem, tiers, untimed: labels?.labels }
}

const namesOf = (tiers: { name: string }[]) => tiers.map(({ name }) => shown(name)).join(', ')

function named<Tier extends { name: string }>(tiers: Tier[], name: string | undefined): Tier[] {
  if (name === undefined) return tiers
  const found = tiers.filter((tier) => tier.name === name.normalize('NFC'))
  if (found.length === 0)
    throw new UserError(`It has no tier ${shown(name)}. Its tiers are ${namesOf(tiers)}.`)
  return found
}

function held(tiers: LabelTier[], { file, format, holds }: Wanted): LabelTier[] {
  if (holds === 'tiers') return tiers
  const { phones, words } = assignRoles(tiers, file)
  if (holds === 'levels' && phones && words) return [phones, words]
  const main = phones ?? words ?? tiers.find(({ kind }) => kind === 'interval')
  if (!main && holds !== 'track') throw new UserError(`It has only points, and ${format} holds intervals.`)
  return [main ?? tiers[0]!]
}

function diphoneTiers(diphones: DiphoneLabel[]): LabelTier[] {
  const rows = diphones
    .toSorted((a, b) => a.start - b.start)
    .map((row) => ({ ...row, label: `${row.left}-${row.right}` }))
  return [
    {
      name: 'diphones',
      kind: 'interval',
      items: rows.map(({ start, end, label }) => ({ start, end, label })),
    },
    {
      name: 'boundaries',
      kind: 'point',
      items: rows.map(({ boundary, label }) => ({ start: boundary, end: boundary, label })),
    },
  ]
}

function atRate(
  tiers: LabelTier[],
  { assumedRateHz }: LabelEntry,
  { rateHz }: Wanted,
  warnings: Warnings,
): LabelTier[] {
  if (assumedRateHz === undefined && rateHz !== undefined)
    warnings.add('The file does not count in samples, so --rate changes nothing.')
  if (assumedRateHz !== undefined && rateHz === undefined)
    warnings.add(
      `The file counts in samples, taken to be at ${assumedRateHz} Hz. Give another rate with --rate HZ.`,
    )
  if (assumedRateHz === undefined || rateHz === undefined) return tiers
  const timeOf = (seconds: number) => secondsToSample(seconds, assumedRateHz) / rateHz
  return tiers.map((tier) => ({
    ...tier,
    items: tier.items.map((item) => ({ ...item, start: timeOf(item.start), end: timeOf(item.end) })),
  }))
}
