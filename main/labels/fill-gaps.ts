import type { LabelItem } from './types.ts'

/** Far below one sample, and above the error of adding seconds. */
export const SAME_TIME_SECONDS = 1e-9

/** Intervals that follow on from 0 without a break: a gap gets an empty label, and an overlap is cut. */
export function fillGaps(items: LabelItem[], untilSeconds = 0): LabelItem[] {
  const filled: LabelItem[] = []
  let reached = 0
  const extendTo = (end: number, label: string) => {
    filled.push({ start: reached, end, label })
    reached = end
  }
  for (const { start, end, label } of items.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    if (start - reached > SAME_TIME_SECONDS) extendTo(start, '')
    extendTo(Math.max(end, reached), label)
  }
  if (untilSeconds - reached > SAME_TIME_SECONDS) extendTo(untilSeconds, '')
  return filled
}

/** For formats whose rows must have a label. */
export function labelOrSilence(label: string): string {
  return label.trim() === '' ? 'sil' : label
}
