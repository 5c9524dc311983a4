// Diphones meet in the middle of a phone. Bringing each to that phone's usual level there takes the steps out of the joins.
import { clamp } from '../../common/numbers.ts'
import { toInt16 } from '../audio/pcm-samples.ts'
import { energyDb, peakOf } from '../signal/energy.ts'
import { quantile } from '../signal/numeric.ts'
import type { FramedDiphone, Sound } from './frames.ts'
import type { VoiceDiphone } from './voice-format.ts'

/** More would mostly raise a wrong label's noise. */
const MOST_CHANGE_DB = 12
/** The middle of these is meant to be silent, so its level says nothing of the diphone's. */
const SILENT_MIDDLES: Sound[] = ['pause', 'stop', 'affricate', 'other']
/** MBROLA overlaps pulses when it raises the pitch, and smooths joins by adding, so it needs room. */
const PEAK = 0.7

interface Edge {
  phone: string
  db: number
}

function edgesOf(diphone: FramedDiphone, periodSamples: number): (Edge | undefined)[] {
  const { left, right, leftSound, rightSound, samples } = diphone
  const edge = (phone: string, sound: Sound, start: number) =>
    SILENT_MIDDLES.includes(sound)
      ? undefined
      : { phone, db: energyDb(samples, start, start + periodSamples) }
  return [edge(left, leftSound, 0), edge(right, rightSound, samples.length - periodSamples)]
}

/** The gain runs straight in dB from one edge's to the other's. A block has one gain, so that a cycle still loops. */
function withGains(
  samples: Float32Array,
  periodSamples: number,
  startDb: number,
  endDb: number,
): Float32Array {
  const steps = samples.length / periodSamples - 1
  const gains = Array.from(
    { length: steps + 1 },
    (_, block) => 10 ** ((startDb + ((endDb - startDb) * block) / steps) / 20),
  )
  return samples.map((value, at) => value * gains[Math.floor(at / periodSamples)]!)
}

export function evenLevels(diphones: FramedDiphone[], periodSamples: number): VoiceDiphone[] {
  const edges = diphones.map((diphone) => edgesOf(diphone, periodSamples))
  const byPhone = Map.groupBy(
    edges.flat().filter((edge) => edge !== undefined),
    ({ phone }) => phone,
  )
  const usualDb = new Map(
    [...byPhone].map(([phone, own]) => [
      phone,
      quantile(
        own.map(({ db }) => db),
        0.5,
      ),
    ]),
  )
  const levelled = diphones.map(({ samples }, at) => {
    const [startDb, endDb] = edges[at]!.map(
      (edge) => edge && clamp(usualDb.get(edge.phone)! - edge.db, -MOST_CHANGE_DB, MOST_CHANGE_DB),
    )
    return withGains(samples, periodSamples, startDb ?? endDb ?? 0, endDb ?? startDb ?? 0)
  })

  // One diphone that peaks far above the rest gives way, and not the whole voice.
  const peaks = levelled.map(peakOf)
  const highPeak = quantile(peaks, 0.99)
  return diphones.map(({ left, right, boundarySample, frameTypes }, at) => {
    const gain = PEAK / (Math.max(highPeak, peaks[at]!) || 1)
    return {
      left,
      right,
      boundarySample,
      frameTypes,
      samples: Int16Array.from(levelled[at]!, (value) => toInt16(gain * value)),
    }
  })
}
