// kr1 rows as marks on the phone tier: two mid-points, the boundary between them, and the choice of that instance.
import { PHONE_TIER, phoneItems, type Annotation, type Item } from '../../../common/annotation.ts'
import { UserError } from '../../../common/errors.ts'
import { isPause, PAUSE_SYMBOL } from '../../../common/phone-set.ts'
import { diphoneName, segmentsOf, type Segment } from '../../../common/segments.ts'
import { msToSamples, secondsToSample } from '../../../common/time.ts'
import { mbrolaSymbol } from '../../labels/mbrola-symbol.ts'
import type { DiphoneLabel } from '../../labels/types.ts'
import { shown, type Extent, type Note } from './fit-tier.ts'

/** Two rows whose marks lie this close mean the same phone. */
const SAME_PHONE_MS = 50

export interface DiphoneRow {
  left: string
  right: string
  startSample: number
  boundarySample: number
  endSample: number
}

const symbolOf = (label: string) => (isPause(label) ? PAUSE_SYMBOL : label)

/** In the order of their boundaries. A pause next to a pause is one pause, so `_ _` is no diphone here. */
export function fitRows(labels: DiphoneLabel[], { sampleRate, sampleCount }: Extent): DiphoneRow[] {
  const toSample = (seconds: number) => Math.min(secondsToSample(seconds, sampleRate), sampleCount - 1)
  return labels
    .filter(({ left, right }) => !isPause(left) || !isPause(right))
    .map(({ left, right, start, boundary, end }) => {
      const row = {
        startSample: toSample(start),
        boundarySample: toSample(boundary),
        endSample: toSample(end),
      }
      if (
        row.startSample < 0 ||
        row.startSample >= row.boundarySample ||
        row.boundarySample >= row.endSample
      ) {
        throw new UserError(
          `The boundary of "${left} ${right}", at ${shown(boundary)}, does not lie between its mid-points inside ` +
            'the recording. A row is "file left right start end boundary".',
        )
      }
      return { left: symbolOf(left), right: symbolOf(right), ...row }
    })
    .sort((a, b) => a.boundarySample - b.boundarySample)
}

/** Rows give no outer edges, so each phone reaches to the next that is known, or to the end of the recording. */
export function phonesOfRows(rows: DiphoneRow[], sampleRate: number): Item[] {
  const items: Item[] = []
  let before: DiphoneRow | undefined
  for (const row of rows) {
    if (!before) items.push({ sample: 0, label: row.left })
    else {
      const gapSamples = row.startSample - before.endSample
      const isNear = row.left === PAUSE_SYMBOL || gapSamples <= msToSamples(SAME_PHONE_MS, sampleRate)
      const isSamePhone = before.right === row.left && isNear
      // Two phones that rows cannot both claim: the later row is left for `markDiphones` to name.
      if (row.startSample <= before.boundarySample || (!isSamePhone && gapSamples < 2)) continue
      if (!isSamePhone) items.push({ sample: before.endSample + Math.floor(gapSamples / 2), label: row.left })
    }
    items.push({ sample: row.boundarySample, label: row.right })
    before = row
  }
  return items
}

/** The two phones of that name, with the row's mid-points inside them. */
function phonesUnder(row: DiphoneRow, annotation: Annotation): [Segment, Segment] | undefined {
  const segments = segmentsOf(annotation, row)
  const is = ({ symbol }: Segment, name: string) => symbol === name || mbrolaSymbol(symbol) === name
  const at = segments.findIndex((right, position) => {
    const left = segments[position - 1]
    if (!left || !is(left, row.left) || !is(right, row.right)) return false
    const startsInside = left.startSample <= row.startSample && row.startSample < right.endSample
    return startsInside && left.startSample < row.endSample && row.endSample < right.endSample
  })
  return at < 0 ? undefined : [segments[at - 1]!, segments[at]!]
}

/** Edges of words and syllables that sit on the boundary go with it, where they have room. */
function moveBoundary({ tiers }: Annotation, fromSample: number, toSample: number): void {
  for (const { kind, items } of tiers) {
    const at = kind === 'interval' ? items.findIndex(({ sample }) => sample === fromSample) : -1
    if (at > 0 && items[at - 1]!.sample < toSample && toSample < (items[at + 1]?.sample ?? Infinity))
      items[at]!.sample = toSample
  }
}

/** Puts each row on the phones that it names. `isChosenElsewhere` keeps a diphone to one chosen instance. */
export function markDiphones(
  annotation: Annotation,
  rows: DiphoneRow[],
  isChosenElsewhere: (left: string, right: string) => boolean,
  note: Note,
): Annotation {
  const marked = structuredClone(annotation)
  const items = phoneItems(marked)
  const [placed, chosen] = [new Set<string>(), new Map<string, Item>()]
  const place = (index: number, mark: 'midSample' | 'leadSample', sample: number) => {
    if (!placed.has(`${index} ${mark}`)) items[index]![mark] = sample
    else if (items[index]![mark] !== sample)
      note('Two rows give one phone different mid-points. A phone has one, so the first was kept.')
    placed.add(`${index} ${mark}`)
  }

  for (const row of rows) {
    const [left, right] = phonesUnder(row, marked) ?? []
    const isMovable = left && right && items[left.lastIndex]!.sample < row.boundarySample
    if (!isMovable || row.boundarySample >= (items[right.firstIndex + 1]?.sample ?? Infinity)) {
      const where = shown(row.boundarySample / annotation.sampleRate)
      note(`The phones at ${where} are not "${row.left} ${row.right}", so that row was left out.`)
      continue
    }
    moveBoundary(marked, right.startSample, row.boundarySample)
    if (left.isPause) place(left.lastIndex, 'leadSample', row.startSample)
    else place(left.firstIndex, 'midSample', row.startSample)
    place(right.firstIndex, 'midSample', row.endSample)

    const name = diphoneName(left.symbol, right.symbol)
    if (chosen.has(name) || isChosenElsewhere(left.symbol, right.symbol))
      note('Some diphones had a chosen instance already, and keep it.')
    else chosen.set(name, items[right.firstIndex]!)
  }
  if (placed.size === 0)
    throw new UserError(
      'No row names the phones that the recording has at its place. Check the symbols and the rate.',
    )

  for (const item of items) if (item.chosenAs && chosen.has(item.chosenAs)) delete item.chosenAs
  for (const [name, item] of chosen) item.chosenAs = name
  return marked
}

export function withPhones(annotation: Annotation, items: Item[]): Annotation {
  return {
    ...annotation,
    tiers: annotation.tiers.with(PHONE_TIER, { name: 'phones', kind: 'interval', items }),
  }
}
