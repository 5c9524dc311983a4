import { sum } from '../../common/numbers.ts'
import { convertSample, msToSamples, samplesToMs } from '../../common/time.ts'
import { KR1_RATE, type Kr1Row } from '../labels/kr1-writer.ts'
import { peakOf } from '../signal/energy.ts'
import { liftSilence } from './lift-silence.ts'

/** MBROLATOR analyses 800 samples beyond each end of a diphone. */
export const MARGIN_MS = 50
export const MARGIN_SAMPLES = msToSamples(MARGIN_MS, KR1_RATE)
/** MBROLATOR wants three periods of a low voice, and takes 200 of a high one. */
export const USABLE_MS = { shortest: 30, longest: 700 }
/** Under this, MBROLATOR may crash. */
const HAZARDOUS_MS = 10
/** A recording this short is one prompt, as kr1's were. Kept whole, its row has the labels' own positions. */
const WHOLE_RECORDING_SAMPLES = msToSamples(2000, KR1_RATE)

/** A diphone to cut, with its marks at the recording's own rate. */
export type DiphoneCut = Kr1Row

/** Reflects the recording at its ends, so that a margin is never digital silence. */
function mirrored(position: number, length: number): number {
  const folded = ((position % (2 * length)) + 2 * length) % (2 * length)
  return folded < length ? folded : 2 * length - 1 - folded
}

/** How long a diphone may be, in samples at 16 kHz. */
export interface LengthLimits {
  least: number
  most: number
}

/** The reach on each side of the boundary. A short diphone grows evenly; a long one loses its longer side first. */
function fitted(before: number, after: number, { least, most }: LengthLimits): [number, number] {
  const lacking = least - before - after
  if (lacking > 0) return [before + Math.floor(lacking / 2), after + Math.ceil(lacking / 2)]
  const kept = Math.min(before, Math.max(most - after, Math.floor(most / 2)))
  return [kept, Math.min(after, most - kept)]
}

function lengthFault(lengthSamples: number, limits?: LengthLimits): string | false {
  const lengthMs = samplesToMs(lengthSamples, KR1_RATE)
  if (limits) {
    if (lengthSamples < limits.least) return 'It is too short for MBROLA, so its mid-points were moved apart.'
    return lengthSamples > limits.most && 'It is too long for MBROLA, so its mid-points were moved closer.'
  }
  if (lengthMs < HAZARDOUS_MS)
    return 'It is too short for MBROLATOR. Move its mid-points apart, or choose another instance.'
  return (
    lengthMs > USABLE_MS.longest &&
    'It may be too long for MBROLATOR. Move its mid-points closer, or choose another instance.'
  )
}

/**
 * Cuts a diphone with its margins from `speech`, which is at 16 kHz. The row counts from the clip's start.
 * With `limits`, what MBROLATOR would fail on is mended.
 */
export function cutDiphone(
  speech: Float32Array,
  cut: DiphoneCut,
  recordingRate: number,
  limits?: LengthLimits,
) {
  const boundarySample = convertSample(cut.boundarySample, recordingRate, KR1_RATE)
  const reachTo = (sample: number) =>
    Math.max(1, Math.abs(convertSample(sample, recordingRate, KR1_RATE) - boundarySample))
  const marked = [reachTo(cut.startSample), reachTo(cut.endSample)] as const
  const [before, after] = limits ? fitted(...marked, limits) : marked
  const [startSample, endSample] = [boundarySample - before, boundarySample + after]

  const isWhole = speech.length <= WHOLE_RECORDING_SAMPLES
  const from = Math.min(startSample - MARGIN_SAMPLES, isWhole ? 0 : Infinity)
  const to = Math.max(endSample + MARGIN_SAMPLES + 1, isWhole ? speech.length : 0)
  const clip = Float32Array.from(
    { length: to - from },
    (_, at) => speech[mirrored(from + at, speech.length)]!,
  )

  const row: Kr1Row = {
    ...cut,
    startSample: startSample - from,
    endSample: endSample - from,
    boundarySample: boundarySample - from,
  }
  const faults = [
    (from < 0 || to > speech.length) &&
      'It lies at the edge of its recording, so its margin is mirrored sound.',
    lengthFault(sum(marked), limits),
  ]
  const peak = peakOf(clip.subarray(row.startSample, row.endSample))
  return {
    row,
    clip: limits ? liftSilence(clip) : clip,
    peak,
    faults: faults.filter((fault) => fault !== false),
  }
}
