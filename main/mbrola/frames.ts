// A diphone as MBROLA's frames: voiced ones remade at the voice's one pitch, and unvoiced ones as they were recorded.
import { clamp } from '../../common/numbers.ts'
import type { PhoneClass } from '../../common/phone-set.ts'
import { msToSamples } from '../../common/time.ts'
import { KR1_RATE, type Kr1Row } from '../labels/kr1-writer.ts'
import { steadyCycle } from '../signal/steady-cycle.ts'
import { TRANSIENT, VOICED, type VoiceDiphone } from './voice-format.ts'

/** MBROLA stretches half of a pause to any length, so breath or hum in it would become a buzz. */
const PAUSE_FADE_SAMPLES = msToSamples(20, KR1_RATE)
const SONORANTS: Sound[] = ['vowel', 'nasal', 'liquid', 'glide']
const LEAST_FRAMES = 2

export type Sound = PhoneClass | 'pause'

export interface DiphoneSounds {
  leftSound: Sound
  rightSound: Sound
}

export interface FramedDiphone extends Omit<VoiceDiphone, 'samples'>, DiphoneSounds {
  samples: Float32Array
}

function withSilentPauses(
  clip: Float32Array,
  { boundarySample }: Kr1Row,
  sounds: DiphoneSounds,
): Float32Array {
  return clip.map((value, at) => {
    if ((at < boundarySample ? sounds.leftSound : sounds.rightSound) !== 'pause') return value
    const share = Math.min(1, Math.abs(at - boundarySample) / PAUSE_FADE_SAMPLES)
    return value * (0.5 + 0.5 * Math.cos(Math.PI * share))
  })
}

/**
 * Each frame's pitch, or 0. A diphone serves in every context, so a sonorant is voiced even where this one instance
 * was creaked or whispered. It then takes the nearest pitch that was found, or else `usualHz`.
 */
function pitchOfFrames(foundHz: number[], sounds: Sound[], usualHz: number): number[] {
  return foundHz.map((hz, frame) => {
    if (sounds[frame] === 'pause') return 0
    if (hz > 0 || !SONORANTS.includes(sounds[frame]!)) return hz
    for (let away = 1; away < foundHz.length; away++) {
      const near = foundHz[frame - away] || foundHz[frame + away]
      if (near) return near
    }
    return usualHz
  })
}

/** `row` counts from the start of `recorded`, which has its margins. `hzAt` gives the pitch at a sample of it, or 0. */
export function frameDiphone(
  recorded: Float32Array,
  row: Kr1Row,
  sounds: DiphoneSounds,
  hzAt: (sample: number) => number,
  periodSamples: number,
): FramedDiphone {
  const clip = withSilentPauses(recorded, row, sounds)
  const length = Math.max(LEAST_FRAMES, Math.round((row.endSample - row.startSample) / periodSamples))
  const centres = Array.from({ length }, (_, frame) =>
    Math.round(row.startSample + (frame + 0.5) * periodSamples),
  )
  const frameHz = pitchOfFrames(
    centres.map(hzAt),
    centres.map((centre) => (centre < row.boundarySample ? sounds.leftSound : sounds.rightSound)),
    KR1_RATE / periodSamples,
  )

  const blocks: Float32Array[] = []
  const frameTypes = Uint8Array.from(centres, (centre, frame) => {
    if (frameHz[frame] === 0) {
      if (frameHz[frame - 1] !== 0) blocks.push(clip.subarray(centre - periodSamples, centre))
      blocks.push(clip.subarray(centre, centre + periodSamples))
      return 0
    }
    const { samples, hasHiss } = steadyCycle(
      clip,
      KR1_RATE,
      centre,
      KR1_RATE / frameHz[frame]!,
      periodSamples,
    )
    blocks.push(samples)
    // MBROLA smooths a join only where its frames are steady.
    return hasHiss || frameHz[frame - 1] === 0 || frameHz[frame + 1] === 0 ? VOICED | TRANSIENT : VOICED
  })
  const samples = new Float32Array(blocks.length * periodSamples)
  blocks.forEach((block, at) => samples.set(block, at * periodSamples))
  const boundarySample = clamp(row.boundarySample - row.startSample, 1, length * periodSamples - 1)
  return { left: row.left, right: row.right, ...sounds, boundarySample, frameTypes, samples }
}
