import { fillGaps, labelOrSilence } from './fill-gaps.ts'
import type { LabelTier } from './types.ts'

const COLOUR = 125
/** The format has no quoting, so the field separator has to be a character that no label uses. */
const SEPARATORS = [';', '|', '~', '^', '`', '¦']

/** Rows of `end colour label`, as Festival and EMU read them. A line break in a label becomes a space. */
export function writeXlabel(tier: LabelTier): string {
  const items = tier.kind === 'point' ? tier.items : fillGaps(tier.items)
  const separator = SEPARATORS.find((candidate) => !items.some(({ label }) => label.includes(candidate)))
  const rows = items.map(({ end, label }) => {
    const oneLine = labelOrSilence(label).replace(/[\r\n]+/g, ' ')
    return `${end.toFixed(7)} ${COLOUR} ${oneLine.trim()}\n`
  })
  return `${separator ? `separator ${separator}\n` : ''}nfields 1\n#\n${rows.join('')}`
}
