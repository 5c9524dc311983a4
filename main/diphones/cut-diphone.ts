import { convertSample, msToSamples, samplesToMs } from '../../common/time.ts'
import { KR1_RATE, type Kr1Row } from '../labels/kr1-writer.ts'

/** MBROLATOR analyses 800 samples beyond each end of a diphone. */
export const MARGIN_MS = 50
const MARGIN_SAMPLES = msToSamples(MARGIN_MS, KR1_RATE)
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

/** Cuts a diphone with its margins from `speech`, which is at 16 kHz. The row counts from the clip's start. */
export function cutDiphone(speech: Float32Array, cut: DiphoneCut, recordingRate: number) {
  const boundarySample = convertSample(cut.boundarySample, recordingRate, KR1_RATE)
  const startSample = Math.min(convertSample(cut.startSample, recordingRate, KR1_RATE), boundarySample - 1)
  const endSample = Math.max(convertSample(cut.endSample, recordingRate, KR1_RATE), boundarySample + 1)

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
  const lengthMs = samplesToMs(endSample - startSample, KR1_RATE)
  const faults = [
    (from < 0 || to > speech.length) &&
      'It lies at the edge of its recording, so its margin is mirrored sound.',
    lengthMs < HAZARDOUS_MS &&
      'It is too short for MBROLATOR. Move its mid-points apart, or choose another instance.',
    lengthMs > USABLE_MS.longest &&
      'It may be too long for MBROLATOR. Move its mid-points closer, or choose another instance.',
  ]
  return { row, clip, faults: faults.filter((fault) => fault !== false) }
}
