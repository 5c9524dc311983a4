import { indexAt } from '../../common/annotation.ts'
import { sum } from '../../common/numbers.ts'
import { convertSample, msToSamples, samplesToMs } from '../../common/time.ts'
import { encodePcm16 } from '../audio/write-audio.ts'
import { lpcCepstrumAt } from '../signal/cepstrum.ts'
import { energyDb } from '../signal/energy.ts'
import { pitchAt, type PitchTrack } from '../signal/pitch.ts'
import type { Voicing } from '../signal/voicing.ts'
import type { LabelledUnit } from './unit-names.ts'

export const VOICE_RATE = 16_000
/** One period of the lowest voice: enough to overlap-add at a unit's first and last pitch mark. */
export const UNIT_MARGIN_SAMPLES = msToSamples(20, VOICE_RATE)
const EDGE_ENERGY_SAMPLES = msToSamples(10, VOICE_RATE)

/** A row of `units.db`. Its positions are at the voice's rate. */
export interface MeasuredUnit extends LabelledUnit {
  durationMs: number
  pitchStartHz: number
  pitchEndHz: number
  pitchMeanHz: number
  energyStartDb: number
  energyEndDb: number
  energyDb: number
  cepstrumStart: Float32Array
  cepstrumEnd: Float32Array
  /** Counted from the unit's start. */
  pitchMarks: Int32Array
  /** The unit with a margin on each side, as 16-bit samples. */
  audio: Uint8Array
}

/** Edges are measured centred on the boundary, so units that were neighbours join at no cost. */
export function measureUnits(
  units: LabelledUnit[],
  recordingRate: number,
  speech: Float32Array,
  { track, closures }: Voicing,
): MeasuredUnit[] {
  const marks = [...new Set(closures.map(Math.round))].map((sample) => ({ sample }))
  const measureEdge = (sample: number) => ({
    sample,
    hz: pitchAt(track, sample),
    db: energyDb(speech, sample - EDGE_ENERGY_SAMPLES, sample + EDGE_ENERGY_SAMPLES),
    cepstrum: lpcCepstrumAt(speech, VOICE_RATE, sample),
  })
  let lastEdge: ReturnType<typeof measureEdge> | undefined

  return units.map((unit) => {
    const startSample = convertSample(unit.startSample, recordingRate, VOICE_RATE)
    const endSample = convertSample(unit.endSample, recordingRate, VOICE_RATE)
    const start = lastEdge?.sample === startSample ? lastEdge : measureEdge(startSample)
    const end = (lastEdge = measureEdge(endSample))
    const inside = marks.slice(indexAt(marks, startSample - 1) + 1, indexAt(marks, endSample - 1) + 1)
    return {
      ...unit,
      startSample,
      endSample,
      durationMs: samplesToMs(unit.endSample - unit.startSample, recordingRate),
      pitchStartHz: start.hz,
      pitchEndHz: end.hz,
      pitchMeanHz: meanPitchHz(track, startSample, endSample),
      energyStartDb: start.db,
      energyEndDb: end.db,
      energyDb: energyDb(speech, startSample, endSample),
      cepstrumStart: start.cepstrum,
      cepstrumEnd: end.cepstrum,
      pitchMarks: Int32Array.from(inside, (mark) => mark.sample - startSample),
      audio: encodePcm16(withMargins(speech, startSample, endSample)),
    }
  })
}

function meanPitchHz({ hz, stepSamples }: PitchTrack, startSample: number, endSample: number): number {
  const voiced = hz
    .slice(Math.ceil(startSample / stepSamples), Math.ceil(endSample / stepSamples))
    .filter((value) => value > 0)
  return voiced.length > 0 ? sum(voiced) / voiced.length : 0
}

/** Silence stands in for a margin that lies outside the recording. */
function withMargins(speech: Float32Array, startSample: number, endSample: number): Float32Array {
  const from = startSample - UNIT_MARGIN_SAMPLES
  const samples = new Float32Array(endSample + UNIT_MARGIN_SAMPLES - from)
  samples.set(speech.subarray(Math.max(0, from), from + samples.length), Math.max(0, -from))
  return samples
}
