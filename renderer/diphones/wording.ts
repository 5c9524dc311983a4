import type { FitnessPart, PhonePair } from '../../common/api/diphones.ts'
import type { Cell, CellState } from '../../common/diphone-matrix.ts'
import { t, type Message } from '../app/i18n.ts'
import { legible } from '../app/jamo.ts'

export const pairName = ({ left, right }: PhonePair): string => `${legible(left)} – ${legible(right)}`

/** The sign tells the states apart without their colours. */
export const STATES: Record<CellState, { title: Message; sign: string }> = {
  confirmed: { title: 'Confirmed', sign: '✓' },
  automatic: { title: 'Automatic', sign: '' },
  borrowed: { title: 'Borrowed', sign: '→' },
  missing: { title: 'Missing', sign: '×' },
  unwanted: { title: 'Not needed', sign: '' },
}

export const PARTS: Record<FitnessPart, { title: Message; hint: Message }> = {
  duration: { title: 'Duration', hint: 'Both phones are near their usual lengths' },
  spectrum: { title: 'Spectrum', hint: 'Each end has its phone’s usual spectrum and level' },
  pitch: { title: 'Pitch', hint: 'Each end has a steady pitch, near its phone’s usual one' },
  edges: { title: 'Edges', hint: 'Each end is cut in steady sound or in silence, and is not clipped' },
}

export function describeCell(cell: Cell): string {
  const { state, count, lender } = cell
  const detail = lender ? pairName(lender) : count > 0 && t('{count} instance | {count} instances', { count })
  return [`${pairName(cell)}: ${t(STATES[state].title)}`, detail].filter(Boolean).join(', ')
}
