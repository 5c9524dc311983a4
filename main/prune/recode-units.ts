import type { AudioFormat } from '../../common/audio-format.ts'
import { decodeUnitAudio, encodeUnitAudio } from '../units/unit-audio.ts'

export interface StoredSound {
  bytes: Uint8Array
  /** With its margins, at the voice's rate. */
  sampleCount: number
}

export interface Recoding {
  sounds: StoredSound[]
  from: AudioFormat
  to: AudioFormat
}

export function recodeUnits({ sounds, from, to }: Recoding): Uint8Array[] {
  return sounds.map(({ bytes, sampleCount }) =>
    encodeUnitAudio(decodeUnitAudio(bytes, sampleCount, from), to),
  )
}
