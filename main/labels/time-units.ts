import { UserError } from '../../common/errors.ts'
import { refuseAmbiguousCommas } from './numbers.ts'
import { arePlainlyWords, guessTierName, medianLength } from './tier-names.ts'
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
/** More than a typical label lasts even at 48 kHz. As ticks these are 1 ms and 5 ms. */
const MAX_SAMPLES = { phone: 10_000, word: 50_000 }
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
  const maySampleWords = !isOnGrid && (isTimit || arePlainlyWords(labels))
  if (median >= (maySampleWords ? MAX_SAMPLES.word : MAX_SAMPLES.phone)) return TICKS
  if (!isTimit && lastEnd / items.length >= MAX_SAMPLES.word) return TICKS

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
