import { formatSeconds } from './format-seconds.ts'
import { oneLine, unnoted } from './respell.ts'
import type { LabelTier } from './types.ts'

/** One label track: `start end label`, parted by tabs. An interval with a blank label is a gap. */
export function writeAudacity({ kind, items }: LabelTier, note = unnoted): string {
  return items
    .filter(({ label }) => kind === 'point' || label.trim() !== '')
    .map(
      ({ start, end, label }) => `${formatSeconds(start)}\t${formatSeconds(end)}\t${oneLine(label, note)}\n`,
    )
    .join('')
}
