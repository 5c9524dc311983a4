import type { AudioFormat } from '../../common/audio-format.ts'
import { INT16_FULL_SCALE } from '../audio/pcm-samples.ts'

/** A unit with its margins, at the voice's rate, where it has `sampleCount` samples. */
export function decodeUnitAudio(bytes: Uint8Array, sampleCount: number, format: AudioFormat): Float32Array {
  if (format.encoding !== 'pcm16') throw new RangeError(`${format.encoding} cannot be decoded`)
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength)
  return new Float32Array(sampleCount).map((_, at) => view.getInt16(2 * at, true) / INT16_FULL_SCALE)
}
