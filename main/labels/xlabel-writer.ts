import { fillGaps, labelOrSilence } from './fill-gaps.ts'
import { formatSeconds } from './format-seconds.ts'
import { oneLine, unnoted } from './respell.ts'
import type { LabelTier } from './types.ts'

const COLOUR = 125
/** The format has no quoting, so the field separator has to be a character that no label uses. */
const SEPARATORS = [';', '|', '~', '^', '`', '¦']

/** Rows of `end colour label`, as Festival and EMU read them. */
export function writeXlabel(tier: LabelTier, note = unnoted): string {
  const items = tier.kind === 'point' ? tier.items : fillGaps(tier.items, { note })
  const separator = SEPARATORS.find((candidate) => !items.some(({ label }) => label.includes(candidate)))
  const rows = items.map(
    ({ end, label }) => `${formatSeconds(end)} ${COLOUR} ${labelOrSilence(oneLine(label, note))}\n`,
  )
  return `${separator ? `separator ${separator}\n` : ''}nfields 1\n#\n${rows.join('')}`
}
