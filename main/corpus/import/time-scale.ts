// Finds out whether labels that do not fit their recording would fit in another unit, or at another rate.
import { factorOf, type TimeScale } from '../../../common/api/import.ts'
import { UserError } from '../../../common/errors.ts'
import { isPause } from '../../../common/phone-set.ts'
import type { LabelTier } from '../../labels/types.ts'
import { MAX_OVERSHOOT_SECONDS, secondsOf, shown, type Extent, type Note } from './fit-tier.ts'

const USUAL_RATES_HZ = [8000, 11_025, 16_000, 20_000, 22_050, 24_000, 32_000, 44_100, 48_000, 96_000]
const HTK_TICKS_PER_SECOND = 10_000_000
/** Aligners stop up to a window short of the end. */
const EXACT_FIT_SECONDS = 0.04
/** Labels that leave out the closing silence still cover this much. Rates lie closer together than units. */
const LEAST_SHARE = { unit: 0.5, rate: 0.9 }
/** Labels that end this early in the recording are in another unit of time. */
const WRONG_UNIT_SHARE = 0.02
const SHORT_LABELS_SHARE = 0.75

/** Labels that would fit if their times were scaled. */
export class TimeScaleError extends UserError {
  readonly scale: TimeScale

  constructor(message: string, scale: TimeScale) {
    super(message)
    this.scale = scale
  }
}

interface Reading {
  kind: keyof typeof LEAST_SHARE
  scale: TimeScale
  cause: string
}

function readingsAt(sampleRate: number): Reading[] {
  const units = Object.entries({
    seconds: 1,
    'frames of 10 ms': 100,
    milliseconds: 1000,
    samples: sampleRate,
    microseconds: 1_000_000,
    "HTK's units of 100 ns": HTK_TICKS_PER_SECOND,
  })
  // A reader takes times as seconds, as HTK's units or as samples.
  const inOtherUnits = [1, HTK_TICKS_PER_SECOND, sampleRate].flatMap((numerator) =>
    units.map(([unit, denominator]): Reading => {
      const cause = `Their times seem to be in another unit: ${unit}.`
      return { kind: 'unit', scale: { numerator, denominator }, cause }
    }),
  )
  const atOtherRates = USUAL_RATES_HZ.flatMap((rate) =>
    [
      { numerator: rate, denominator: sampleRate },
      { numerator: sampleRate, denominator: rate },
    ].map((scale): Reading => {
      const cause = `They seem to be for another sampling rate: ${rate} Hz, where the recording has ${sampleRate}.`
      return { kind: 'rate', scale, cause }
    }),
  )
  return [...inOtherUnits, ...atOtherRates].filter(({ scale }) => factorOf(scale) !== 1)
}

/** The reading that brings `end` closest to the end of the recording, if any brings it near. */
function bestReading(end: number, extent: Extent) {
  const seconds = secondsOf(extent)
  const [best] = readingsAt(extent.sampleRate)
    .map((reading) => ({ ...reading, shortBy: seconds - end * factorOf(reading.scale) }))
    .filter(
      ({ kind, shortBy }) => shortBy > -EXACT_FIT_SECONDS && shortBy < (1 - LEAST_SHARE[kind]) * seconds,
    )
    .sort((a, b) => Math.abs(a.shortBy) - Math.abs(b.shortBy))
  return best && { ...best, isExact: best.shortBy < EXACT_FIT_SECONDS }
}

export interface Reach {
  /** Where the last label that is not blank ends. */
  labelledEnd: number
  end: number
  /** Such labels were meant to run to the end of the recording. */
  endsInPause: boolean
}

/** `main` is the tier that would label the closing silence, if any does. */
export function reachOf(tiers: LabelTier[], main: LabelTier | undefined): Reach {
  let [labelledEnd, end] = [0, 0]
  for (const item of tiers.flatMap(({ items }) => items)) {
    if (item.label.trim() !== '') labelledEnd = Math.max(labelledEnd, item.end)
    end = Math.max(end, item.end)
  }
  const last = main?.items.at(-1)
  return { labelledEnd, end, endsInPause: last !== undefined && isPause(last.label.trim()) }
}

export interface Expectation {
  /** Phones are expected to cover their recording. Other labels may lie anywhere in it. */
  isWhole: boolean
  /** A person has given the scale, so only labels that cannot fit are refused. */
  isScaleGiven: boolean
}

/** Throws if the labels cannot be this recording's as they stand, and notes a doubt. */
export function checkReach(
  { labelledEnd, end, endsInPause }: Reach,
  extent: Extent,
  { isWhole, isScaleGiven }: Expectation,
  note: Note,
): void {
  const seconds = secondsOf(extent)
  if (end === 0 || Math.abs(end - seconds) <= MAX_OVERSHOOT_SECONDS) return
  const isOver = labelledEnd > seconds + MAX_OVERSHOOT_SECONDS
  const isTiny = end < Math.min(WRONG_UNIT_SHARE * seconds, MAX_OVERSHOOT_SECONDS)
  const finding = `The labels run to ${shown(end)}, but the recording ends at ${shown(seconds)}.`
  const reading = isScaleGiven ? undefined : bestReading(end, extent)
  const isShort = end < SHORT_LABELS_SHARE * seconds
  const fitsExactly = reading?.isExact && endsInPause

  // Labels that end only a little early may be right, for a recording that was padded.
  if (reading && (isOver || isTiny || (fitsExactly && (isShort || end > seconds)))) {
    const { numerator, denominator } = reading.scale
    const otherwise = isOver ? '' : ', or with --time-scale 1 if they are right as they stand'
    throw new TimeScaleError(
      `${finding} ${reading.cause} Import them with --time-scale ${numerator}/${denominator}${otherwise}.`,
      reading.scale,
    )
  }
  if (isOver) {
    throw new UserError(
      `${finding} They were made for another recording, in another unit or for another sampling rate.`,
    )
  }
  if (isScaleGiven) return
  if (isTiny) {
    throw new UserError(
      `${finding} Their times seem to be in another unit: HTK counts in 100 ns. ` +
        'Convert them, or import them with --time-scale 1 if they are right as they stand.',
    )
  }
  if (isWhole && (isShort || fitsExactly))
    note(
      `${finding} ${reading?.isExact ? reading.cause : 'Check that they were made for it and its sampling rate.'}`,
    )
}
