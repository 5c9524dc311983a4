// How well an instance would stand for its diphone. Two diphones meet smoothly if both are typical of the phone they share.
import type { Fitness, FitnessPart, MatrixPhone } from '../../common/api/diphones.ts'
import { sum } from '../../common/numbers.ts'
import { quantile } from '../signal/numeric.ts'
import { spectralDistanceDb, type PointSound } from './measure-points.ts'

/** The unit is that of durations, a squared log ratio. This is what a phone of 1.5 times its usual length costs. */
const FAULT_COST = Math.log(1.5) ** 2
/** How much of each measure counts as one such fault. */
const FAULT = { spectrumDb: 4, levelDb: 4, pitchSemitones: 2, glideSemitones: 1, changeDb: 6 }
/** One wild measure, such as an octave error, counts for no more. */
const MOST_FAULTS = 6
const LOST_VOICE_FAULTS = 5
/** These are cut in silence or in a closure, which has no spectrum to match and is the better the quieter. */
const QUIET_SOUNDS: MatrixPhone['sound'][] = ['pause', 'stop', 'affricate']

export type TypicalSound = Pick<PointSound, 'cepstrum' | 'levelDb' | 'semitones'>
export type Costs = Record<FitnessPart, number>

export interface End {
  sound: PointSound
  phone: MatrixPhone['sound']
  typical: TypicalSound | null
}

/** The median of each measure. It has a pitch if most have one. */
export function typicalSoundOf(sounds: PointSound[]): TypicalSound | null {
  if (sounds.length === 0) return null
  const median = (values: number[]) => quantile(values, 0.5)
  const pitches = sounds.flatMap(({ semitones }) => semitones ?? [])
  return {
    cepstrum: sounds[0]!.cepstrum.map((_, at) => median(sounds.map(({ cepstrum }) => cepstrum[at]!))),
    levelDb: median(sounds.map(({ levelDb }) => levelDb)),
    semitones: 2 * pitches.length > sounds.length ? median(pitches) : null,
  }
}

const faults = (amount: number, oneFault: number) => Math.min(MOST_FAULTS, (amount / oneFault) ** 2)

function faultsOf({ sound, phone, typical: known }: End): Omit<Costs, 'duration'> {
  const typical = known ?? sound
  const louderDb = sound.levelDb - typical.levelDb
  const clipping = sound.isClipped ? MOST_FAULTS : 0
  if (QUIET_SOUNDS.includes(phone))
    return { spectrum: 0, pitch: 0, edges: clipping + faults(Math.max(0, louderDb), 2 * FAULT.levelDb) }

  let pitch = 0
  if (typical.semitones !== null) {
    pitch =
      sound.semitones === null
        ? LOST_VOICE_FAULTS
        : faults(sound.semitones - typical.semitones, FAULT.pitchSemitones) +
          faults(sound.glideSemitones, FAULT.glideSemitones)
  }
  return {
    spectrum:
      faults(spectralDistanceDb(sound.cepstrum, typical.cepstrum), FAULT.spectrumDb) +
      faults(louderDb, FAULT.levelDb),
    pitch,
    edges: clipping + faults(sound.spectralChangeDb, FAULT.changeDb),
  }
}

export function costsOf(durationCost: number, ends: End[]): Costs {
  const found = ends.map(faultsOf)
  const costOf = (part: keyof (typeof found)[number]) => FAULT_COST * sum(found.map((end) => end[part]))
  return {
    duration: durationCost,
    spectrum: costOf('spectrum'),
    pitch: costOf('pitch'),
    edges: costOf('edges'),
  }
}

/** The overall fitness is the geometric mean of the parts. */
export function fitnessOf({ duration, spectrum, pitch, edges }: Costs): Fitness {
  return {
    duration: Math.exp(-duration),
    spectrum: Math.exp(-spectrum),
    pitch: Math.exp(-pitch),
    edges: Math.exp(-edges),
    overall: Math.exp(-(duration + spectrum + pitch + edges) / 4),
  }
}
