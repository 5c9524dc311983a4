import { UserError } from '../../common/errors.ts'
import { refuseAmbiguousCommas } from './numbers.ts'
import { guessTierName, medianLength } from './tier-names.ts'
import type { LabelItem } from './types.ts'

export interface TimeUnit {
  name: 'seconds' | 'milliseconds' | 'samples' | 'ticks'
  perSecond: number
  note?: string
}

export const SECONDS: TimeUnit = { name: 'seconds', perSecond: 1 }
export const TICKS: TimeUnit = { name: 'ticks', perSecond: 10_000_000 }
export const MILLISECONDS: TimeUnit = {
  name: 'milliseconds',
  perSecond: 1000,
  note: "The times are too small for samples or HTK's 100 ns units, and were read as milliseconds.",
}
export const SAMPLES: TimeUnit = {
  name: 'samples',
  perSecond: 16_000,
  note: "The times count samples, as in TIMIT: at the recording's rate, or at 16,000 Hz without a recording.",
}

/** No recording lasts this many seconds. */
const MAX_SECONDS = 100_000
/** HTK's frames are multiples of half a millisecond. Sample counts seldom all are. */
const GRID_TICKS = 5000
/** More than a typical label lasts even at 48 kHz. As ticks it is 5 ms, the shortest frame in use. */
const MAX_SAMPLES = 50_000
/** A millisecond. On the grid of frames, that much is taken for ticks. */
const MIN_TICKS = 10_000
/** Median lengths that speech can have. Samples count from 8 kHz. What lies between two ranges is unclear. */
const MEDIANS = {
  phones: { minMs: 30, maxMs: 250, minSamples: 400 },
  words: { minMs: 120, maxMs: 800, minSamples: 1200 },
}

/** `times` are the numbers as the file spells them. */
export function areSeconds(spans: { end: number }[], times: string[]): boolean {
  refuseAmbiguousCommas(times)
  return times.some((time) => /[.,]|e-/i.test(time)) && spans.every(({ end }) => end < MAX_SECONDS)
}

/** The unit in which the labels last as long as phones or words do. `items` are in that unit. */
export function inferTimeUnit(items: LabelItem[], times: string[], fileName: string): TimeUnit {
  if (areSeconds(items, times)) return SECONDS
  const median = medianLength(items)
  const lastEnd = items.reduce((latest, { end }) => Math.max(latest, end), 0)
  const labels = items.map(({ label }) => label)
  const isTimit = /\.(phn|wrd)$/i.test(fileName) || labels.includes('h#')
  const isOnGrid = items.every(({ start, end }) => start % GRID_TICKS === 0 && end % GRID_TICKS === 0)
  if (median >= (isOnGrid ? MIN_TICKS : MAX_SAMPLES)) return TICKS
  if (!isTimit && lastEnd / items.length >= MAX_SAMPLES) return TICKS

  const { minMs, maxMs, minSamples } =
    MEDIANS[guessTierName(labels, fileName) === 'phones' ? 'phones' : 'words']
  if (median >= minSamples || (isTimit && median > maxMs)) return SAMPLES
  if (median >= minMs && median <= maxMs) return MILLISECONDS
  const candidates = median < minMs ? 'frames or whole seconds' : 'samples or milliseconds'
  throw new UserError(
    `The unit of time is unclear: a typical label lasts ${median}, too little for HTK's 100 ns units, and may be in ` +
      `${candidates}. Convert the times to seconds with a decimal point.`,
  )
}

/** For labels in seconds that had to be read as ticks, as in an MLF. */
export function doubtOfTicks(items: LabelItem[]): string | undefined {
  const ticks = Math.round(medianLength(items) * TICKS.perSecond)
  if (ticks === 0 || ticks >= MAX_SAMPLES) return undefined
  return (
    `The times were read in HTK's units of 100 ns, in which a typical label lasts only ${ticks / 10_000} ms. ` +
    'They may count samples or milliseconds.'
  )
}
