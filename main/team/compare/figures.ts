import { BREAK_LEVELS } from '../../../common/annotation.ts'
import type {
  Agreement,
  BoundaryAgreement,
  BreakAgreement,
  Finding,
  Selection,
} from '../../../common/api/team.ts'
import { clamp, roundTo, sum } from '../../../common/numbers.ts'
import type { PairedBoundary, Pairing } from './pair-utterance.ts'

const BIN_MS = 5
/** The outermost bars also hold all that lies beyond them. */
const BINS_EACH_SIDE = 15
/** Far below any sample, and far above the error of a float. */
const FLOAT_GUARD_SECONDS = 1e-9
const SECONDS_DECIMALS = 7

/**
 * An offset of exactly the tolerance is within it. Aligners work on a 10 ms grid, so that case is the
 * commonest of all, and neither floats nor rounding to samples may push it out.
 */
export function isWithin({ offset, slack }: PairedBoundary, toleranceMs: number): boolean {
  return Math.abs(offset) < toleranceMs / 1000 + slack - FLOAT_GUARD_SECONDS
}

/** Bars are centred on multiples of their width, so that offsets on a grid do not fall on their edges. */
function binOf({ offset }: PairedBoundary): number {
  const steps = Math.sign(offset) * Math.round(roundTo((Math.abs(offset) * 1000) / BIN_MS, 6))
  return clamp(steps, -BINS_EACH_SIDE, BINS_EACH_SIDE) + BINS_EACH_SIDE
}

const shareOf = <Item>(items: Item[], counts: (item: Item) => boolean) =>
  items.length > 0 ? items.filter(counts).length / items.length : null

const levelsApart = ({ levels }: Finding) => (levels ? Math.abs(levels[0] - levels[1]) : 0)

function boundaryAgreement(boundaries: PairedBoundary[]): BoundaryAgreement {
  const count = boundaries.length
  const sizes = Float64Array.from(boundaries, ({ offset }) => Math.abs(offset)).sort()
  const seconds = (value: number) => (count > 0 ? roundTo(value, SECONDS_DECIMALS) + 0 : null)
  const within = (ms: number) => shareOf(boundaries, (boundary) => isWithin(boundary, ms))
  return {
    ...{ count, within10ms: within(10), within20ms: within(20), within50ms: within(50) },
    meanAbsoluteOffset: seconds(sum(sizes) / count),
    medianAbsoluteOffset: seconds((sizes[(count - 1) >> 1]! + sizes[count >> 1]!) / 2),
    meanSignedOffset: seconds(sum(boundaries.map(({ offset }) => offset)) / count),
  }
}

type Figures = Pick<Agreement, 'boundaries' | 'byJoin' | 'histogram' | 'breaks' | 'phones' | 'unpaired'>

export function figuresOf(pairing: Pairing, thresholdsMs: BreakAgreement['thresholdsMs']): Figures {
  const { boundaries, breaks, insideWords } = pairing
  const histogram = Array.from({ length: 2 * BINS_EACH_SIDE + 1 }, (_, bin) => ({
    centreMs: (bin - BINS_EACH_SIDE) * BIN_MS,
    count: 0,
  }))
  for (const boundary of boundaries) histogram[binOf(boundary)]!.count++
  const confusion = BREAK_LEVELS.map(() => BREAK_LEVELS.map(() => 0))
  for (const { levels } of breaks) confusion[levels[0]]![levels[1]]!++
  const bySide = (findings: Finding[]) => {
    const a = findings.filter((finding) => finding.a !== '').length
    return { a, b: findings.length - a }
  }
  return {
    boundaries: boundaryAgreement(boundaries),
    byJoin: [...Map.groupBy(boundaries, ({ left, right }) => `${left} ${right}`).values()]
      .map((group) => ({ left: group[0]!.left, right: group[0]!.right, ...boundaryAgreement(group) }))
      .sort((x, y) => y.count - x.count),
    histogram,
    breaks: {
      count: breaks.length,
      exact: shareOf(breaks, (join) => levelsApart(join) === 0),
      withinOne: shareOf(breaks, (join) => levelsApart(join) <= 1),
      ...{ confusion, insideWords, thresholdsMs },
    },
    phones: { paired: pairing.pairedPhones, substituted: pairing.substitutions.length },
    unpaired: { boundaries: bySide(pairing.unpairedBoundaries), phones: bySide(pairing.unpairedPhones) },
  }
}

/** The places behind a figure, worst first. */
export function findingsOf(pairing: Pairing, selection: Selection): Finding[] {
  if (selection.of === 'boundaries') {
    const { left, right, beyondMs, bin } = selection
    return pairing.boundaries
      .filter((each) => (left ?? each.left) === each.left && (right ?? each.right) === each.right)
      .filter(
        (each) => (!beyondMs || !isWithin(each, beyondMs)) && (bin === undefined || binOf(each) === bin),
      )
      .sort((x, y) => Math.abs(y.offset) - Math.abs(x.offset))
  }
  if (selection.of === 'breaks') {
    const { levels, leastApart = 0 } = selection
    return pairing.breaks
      .filter(
        (each) => levelsApart(each) >= leastApart && (!levels || String(levels) === String(each.levels)),
      )
      .sort((x, y) => levelsApart(y) - levelsApart(x))
  }
  return pairing[selection.of].toSorted((x, y) => y.end - y.start - (x.end - x.start))
}
