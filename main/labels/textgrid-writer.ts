import { fillGaps, SAME_TIME_SECONDS } from './fill-gaps.ts'
import { noteIfChanged, printable, shown, unnoted, type NoteChange } from './respell.ts'
import type { LabelItem, LabelTier } from './types.ts'

interface Domain {
  xmin: number
  xmax: number
}

/** Praat's long text form. Times are written in full, so they read back as the same numbers. */
export function writeTextGrid(tiers: LabelTier[], durationSeconds: number, note = unnoted): string {
  const items = tiers.flatMap((tier) => tier.items)
  const xmin = items.reduce((t, { start }) => Math.min(t, start), 0)
  // Praat wants a length, even where there is nothing but a point at 0.
  const xmax = items.reduce((t, { end }) => Math.max(t, end), durationSeconds) || 1
  // Praat cannot show a TextGrid without tiers.
  const written: LabelTier[] = tiers.length > 0 ? tiers : [{ name: 'phones', kind: 'interval', items: [] }]
  return [
    'File type = "ooTextFile"',
    'Object class = "TextGrid"',
    '',
    `xmin = ${xmin}`,
    `xmax = ${xmax}`,
    'tiers? <exists>',
    `size = ${written.length}`,
    'item []:',
    ...indent(
      written.flatMap((tier, i) => [`item [${i + 1}]:`, ...indent(tierLines(tier, { xmin, xmax }, note))]),
    ),
    '',
  ].join('\n')
}

function tierLines({ name, kind, items }: LabelTier, domain: Domain, note: NoteChange): string[] {
  const { xmin, xmax } = domain
  const [tierClass, listName, blocks] =
    kind === 'point'
      ? ['TextTier', 'points', pointBlocks(items, note)]
      : ['IntervalTier', 'intervals', intervalBlocks(items, domain, note)]
  return [
    `class = "${tierClass}"`,
    `name = ${quote(name, note)}`,
    `xmin = ${xmin}`,
    `xmax = ${xmax}`,
    `${listName}: size = ${blocks.length}`,
    ...blocks.flatMap((block, i) => [`${listName} [${i + 1}]:`, ...indent(block)]),
  ]
}

/** Of two intervals with one start Praat drops the second, so an empty stretch would cost a real one. */
function intervalBlocks(items: LabelItem[], { xmin, xmax }: Domain, note: NoteChange): string[][] {
  const hasLength = ({ start, end }: LabelItem) => end - start > SAME_TIME_SECONDS
  const isKept = (item: LabelItem) => {
    if (!hasLength(item) && item.label !== '')
      note(shown(item.label), 'An interval of no length is left out, since Praat cannot hold it.')
    return hasLength(item)
  }
  return fillGaps(items.filter(isKept), { fromSeconds: xmin, untilSeconds: xmax, note })
    .filter(isKept)
    .map(({ start, end, label }) => [`xmin = ${start}`, `xmax = ${end}`, `text = ${quote(label, note)}`])
}

/** Praat keeps one point at a time, so those that coincide share a mark. */
function pointBlocks(items: LabelItem[], note: NoteChange): string[][] {
  const inOrder = items.toSorted((a, b) => a.start - b.start)
  return [...Map.groupBy(inOrder, ({ start }) => start)].map(([time, points]) => {
    const mark = points.map(({ label }) => label).join(' ')
    if (points.length > 1) note(shown(mark), 'Points at one time share a mark, since Praat keeps only one.')
    return [`number = ${time}`, `mark = ${quote(mark, note)}`]
  })
}

function quote(text: string, note: NoteChange): string {
  const visible = printable(text, note)
  const written = visible.replaceAll(/\r\n?|[\x85\u2028\u2029]/g, '\n')
  noteIfChanged(visible, written, 'Praat knows one kind of line break.', note)
  return `"${written.replaceAll('"', '""')}"`
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `    ${line}`)
}
