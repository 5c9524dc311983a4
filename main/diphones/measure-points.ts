// The sound at the points where diphones are cut, which is where they will meet.
import { sum } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'
import { readSpeech, type Recording } from '../corpus/recordings.ts'
import { KR1_RATE } from '../labels/kr1-writer.ts'
import { lpcCepstrumAt } from '../signal/cepstrum.ts'
import { energyDb } from '../signal/energy.ts'
import { pitchAt, trackPitch } from '../signal/pitch.ts'
import { filterToRate, type SincDesign } from '../signal/polyphase.ts'

/** The sound this far to either side of a point is all that its measures depend on. */
const REACH_MS = 30
/** Change is measured between this far before a point and as far after. */
const SIDE_SAMPLES = msToSamples(10, KR1_RATE)
const PITCH_RANGE = { minHz: 60, maxHz: 500 }
/** A filter fit for listening would take longer than all the measures. */
const SHORT_FILTER: SincDesign = { reachSamples: 4, cutoff: 0.9, kaiserBeta: 4 }
const CLIPPED_FROM = 0.999
/** Points this near each other are read in one piece. */
const PIECE_MS = 20_000

export interface PointSound {
  cepstrum: number[]
  levelDb: number
  /** Above 1 Hz. `null` is unvoiced. */
  semitones: number | null
  glideSemitones: number
  spectralChangeDb: number
  isClipped: boolean
}

export interface PointsRequest {
  recording: Recording
  sampleRate: number
  /** In rising order. */
  samples: number[]
}

/** The RMS difference of two spectral envelopes, their levels aside. */
export function spectralDistanceDb(a: number[], b: number[]): number {
  return (10 / Math.LN10) * Math.sqrt(2 * sum(a.map((value, at) => (value - b[at]!) ** 2)))
}

/** Of the middle of `around`. */
export function soundOfPoint(around: Float32Array, sampleRate: number): PointSound {
  const speech = sampleRate === KR1_RATE ? around : filterToRate(around, sampleRate, KR1_RATE, SHORT_FILTER)
  const centre = speech.length >> 1
  const places = [centre - SIDE_SAMPLES, centre, centre + SIDE_SAMPLES] as const
  const [before, cepstrum, after] = places.map((at) => Array.from(lpcCepstrumAt(speech, KR1_RATE, at)))
  const track = trackPitch(speech, KR1_RATE, PITCH_RANGE)
  const [earlier, semitones, later] = places.map((at) => 12 * Math.log2(pitchAt(track, at) || 1))
  return {
    cepstrum: cepstrum!,
    levelDb: energyDb(speech, places[0], places[2]),
    semitones: semitones || null,
    glideSemitones: earlier && later ? Math.abs(later - earlier) : 0,
    spectralChangeDb: spectralDistanceDb(before!, after!),
    isClipped: around.some((value) => Math.abs(value) >= CLIPPED_FROM),
  }
}

/** What is judged is always unpacked from these bytes, so that fresh and kept measures are the same to the last bit. */
function packSound(sound: PointSound): Uint8Array {
  const { levelDb, semitones, glideSemitones, spectralChangeDb, isClipped, cepstrum } = sound
  const values = [levelDb, semitones ?? 0, glideSemitones, spectralChangeDb, Number(isClipped), ...cepstrum]
  return new Uint8Array(Float32Array.from(values).buffer)
}

export function unpackSound(bytes: Uint8Array): PointSound {
  const values = new Float32Array(new Uint8Array(bytes).buffer)
  const [levelDb = 0, semitones, glideSemitones = 0, spectralChangeDb = 0, clipped, ...cepstrum] = values
  return {
    cepstrum,
    levelDb,
    semitones: semitones || null,
    glideSemitones,
    spectralChangeDb,
    isClipped: !!clipped,
  }
}

/** Worker task: the packed sound of each point. */
export async function measurePoints({
  recording,
  sampleRate,
  samples,
}: PointsRequest): Promise<Uint8Array[]> {
  const [reach, pieceSamples] = [msToSamples(REACH_MS, sampleRate), msToSamples(PIECE_MS, sampleRate)]
  const packed: Uint8Array[] = []
  for (const near of Map.groupBy(samples, (sample) => Math.floor(sample / pieceSamples)).values()) {
    const startSample = Math.max(0, near[0]! - reach)
    const piece = await readSpeech(recording, { startSample, endSample: near.at(-1)! + reach })
    for (const sample of near) {
      const [around, from] = [new Float32Array(2 * reach), sample - reach - startSample]
      around.set(piece.subarray(Math.max(0, from), from + around.length), Math.max(0, -from))
      packed.push(packSound(soundOfPoint(around, sampleRate)))
    }
  }
  return packed
}
