// A frame's window is 20 ms wide. The waveform and Lx show an abrupt boundary more exactly.
import { nearestIndex } from '../../common/annotation.ts'
import { msToSamples } from '../../common/time.ts'
import { peakOffset } from '../signal/numeric.ts'
import { spectralChangesDb } from '../signal/spectral-change.ts'
import { DIMENSIONS, PERIODICITY } from './hmm/features.ts'
import { PAUSE, STATES_PER_PHONE, type Model } from './hmm/model.ts'

const CHANGE_REACH_MS = 10
/** A smaller step is no more than the rise and fall of a voice's pulses. */
const ABRUPT_DB = 10
const VOICING_REACH_MS = 20
/** A longer gap between two closures is a break in the voicing. */
const LONGEST_PERIOD_MS = 20
const PERIODICITIES = { voicelessBelow: 0.45, voicedFrom: 0.7 }

/** The sharpest change of spectrum near a sample, if there is an abrupt one. */
export function abruptChangeNear(
  speech: Float32Array,
  sampleRate: number,
  sample: number,
): number | undefined {
  const changesDb = spectralChangesDb(speech, sampleRate, sample, CHANGE_REACH_MS)
  if (!changesDb) return undefined
  const peak = changesDb.indexOf(Math.max(...changesDb))
  if (changesDb[peak]! < ABRUPT_DB || peak === 0 || peak === changesDb.length - 1) return undefined
  const ms = peak - CHANGE_REACH_MS + peakOffset(changesDb[peak - 1]!, changesDb[peak]!, changesDb[peak + 1]!)
  return sample + (ms * sampleRate) / 1000
}

export interface VoicingEdges {
  onsets: { sample: number }[]
  ends: { sample: number }[]
}

/** Voicing starts at its first closure, and ends a period after its last. A lone closure is no voicing. */
export function voicingEdgesOf(closures: number[], sampleRate: number): VoicingEdges {
  const isPeriod = (at: number) =>
    closures[at + 1]! - closures[at]! <= msToSamples(LONGEST_PERIOD_MS, sampleRate)
  return {
    onsets: closures.flatMap((sample, at) => (isPeriod(at) && !isPeriod(at - 1) ? { sample } : [])),
    ends: closures.flatMap((sample, at) =>
      isPeriod(at - 1) && !isPeriod(at) ? { sample: 2 * sample - closures[at - 1]! } : [],
    ),
  }
}

/** As this speaker says it. Undefined for a sound that is now one and now the other. */
function isVoiced({ firstGaussians, means }: Model, sound: number): boolean | undefined {
  if (sound === PAUSE) return false
  const periodicity = means[firstGaussians[sound * STATES_PER_PHONE + 1]! * DIMENSIONS + PERIODICITY]!
  return periodicity >= PERIODICITIES.voicedFrom
    ? true
    : periodicity < PERIODICITIES.voicelessBelow
      ? false
      : undefined
}

/** Where Lx starts or stops near a join of a voiced and a voiceless sound. `model` has one Gaussian a state. */
export function voicingEdgeNear(
  model: Model,
  edges: VoicingEdges,
  [left, right]: [number, number],
  sample: number,
  sampleRate: number,
): number | undefined {
  const [before, after] = [isVoiced(model, left), isVoiced(model, right)]
  if (before === undefined || after === undefined || before === after) return undefined
  const candidates = after ? edges.onsets : edges.ends
  const nearest = candidates[nearestIndex(candidates, sample)]?.sample
  return Math.abs(nearest! - sample) <= msToSamples(VOICING_REACH_MS, sampleRate) ? nearest : undefined
}
