import { shown, unnoted } from './respell.ts'
import type { LabelItem } from './types.ts'

/** Far below one sample, and above the error of adding seconds. */
export const SAME_TIME_SECONDS = 1e-9

/** Intervals that follow on without a break: a gap gets an empty label, and an overlap is cut. */
export function fillGaps(
  items: LabelItem[],
  { fromSeconds = 0, untilSeconds = 0, note = unnoted } = {},
): LabelItem[] {
  const filled: LabelItem[] = []
  let reached = fromSeconds
  const extendTo = (end: number, label: string) => {
    filled.push({ start: reached, end, label })
    reached = end
  }
  for (const { start, end, label } of items.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start - reached > SAME_TIME_SECONDS) extendTo(start, '')
    if (reached - start > SAME_TIME_SECONDS && label !== '')
      note(shown(label), 'It starts later than given, since labels cannot overlap or start before 0.')
    extendTo(Math.max(end, reached), label)
  }
  if (untilSeconds - reached > SAME_TIME_SECONDS) extendTo(untilSeconds, '')
  return filled
}

/** For formats whose rows must have a label. */
export function labelOrSilence(label: string): string {
  return label.trim() === '' ? 'sil' : label
}
