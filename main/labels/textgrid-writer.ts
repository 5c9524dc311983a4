import { fillGaps, SAME_TIME_SECONDS } from './fill-gaps.ts'
import type { LabelItem, LabelTier } from './types.ts'

/** Praat's long text form. Times are written in full, so they read back as the same numbers. */
export function writeTextGrid(tiers: LabelTier[], durationSeconds: number): string {
  const endSeconds = tiers
    .flatMap((tier) => tier.items)
    .reduce((t, { end }) => Math.max(t, end), durationSeconds)
  // Praat cannot show a TextGrid without tiers.
  const written: LabelTier[] = tiers.length > 0 ? tiers : [{ name: 'phones', kind: 'interval', items: [] }]
  return [
    'File type = "ooTextFile"',
    'Object class = "TextGrid"',
    '',
    'xmin = 0',
    `xmax = ${endSeconds}`,
    'tiers? <exists>',
    `size = ${written.length}`,
    'item []:',
    ...indent(written.flatMap((tier, i) => [`item [${i + 1}]:`, ...indent(tierLines(tier, endSeconds))])),
    '',
  ].join('\n')
}

function tierLines({ name, kind, items }: LabelTier, endSeconds: number): string[] {
  const [tierClass, listName, blocks] =
    kind === 'point'
      ? ['TextTier', 'points', pointBlocks(items)]
      : ['IntervalTier', 'intervals', intervalBlocks(items, endSeconds)]
  return [
    `class = "${tierClass}"`,
    `name = ${quote(name)}`,
    'xmin = 0',
    `xmax = ${endSeconds}`,
    `${listName}: size = ${blocks.length}`,
    ...blocks.flatMap((block, i) => [`${listName} [${i + 1}]:`, ...indent(block)]),
  ]
}

/** Of two intervals with one start Praat drops the second, so an empty stretch would cost a real one. */
function intervalBlocks(items: LabelItem[], endSeconds: number): string[][] {
  const hasLength = ({ start, end }: LabelItem) => end - start > SAME_TIME_SECONDS
  return fillGaps(items.filter(hasLength), endSeconds)
    .filter(hasLength)
    .map(({ start, end, label }) => [`xmin = ${start}`, `xmax = ${end}`, `text = ${quote(label)}`])
}

/** Praat keeps one point at a time, so those that coincide share a mark. */
function pointBlocks(items: LabelItem[]): string[][] {
  const inOrder = items.toSorted((a, b) => a.start - b.start)
  return [...Map.groupBy(inOrder, ({ start }) => start)].map(([time, points]) => [
    `number = ${time}`,
    `mark = ${quote(points.map(({ label }) => label).join(' '))}`,
  ])
}

function quote(text: string): string {
  return `"${text.replaceAll('"', '""')}"`
}

function indent(lines: string[]): string[] {
  return lines.map((line) => `    ${line}`)
}
