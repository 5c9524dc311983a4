import { BUILT_FORMAT, type AudioEncoding, type AudioFormat } from '../../common/audio-format.ts'
import { convertSample } from '../../common/time.ts'
import { adpcmBytes, decodeAdpcm, encodeAdpcm } from '../audio/adpcm.ts'
import { compressMuLaw } from '../audio/mu-law.ts'
import { decodeFrames, int16sOf, type SampleFormat } from '../audio/pcm-samples.ts'
import { encodePcm16 } from '../audio/write-audio.ts'
import { resample } from '../signal/resample.ts'

interface Codec {
  bytesFor(sampleCount: number): number
  encode(samples: Float32Array): Uint8Array
  decode(bytes: Uint8Array, sampleCount: number): Float32Array
}

const CODECS: Record<AudioEncoding, Codec> = {
  pcm16: plainCodec('integer', 2, encodePcm16),
  mulaw: plainCodec('mu-law', 1, (samples) => new Uint8Array(int16sOf(samples).map(compressMuLaw))),
  adpcm: { bytesFor: adpcmBytes, encode: (samples) => encodeAdpcm(int16sOf(samples)), decode: decodeAdpcm },
}

/** What `encodeUnitAudio` makes of so many samples at the voice's rate. */
export function storedBytes(sampleCount: number, format: AudioFormat): number {
  return CODECS[format.encoding].bytesFor(storedSamples(sampleCount, format))
}

/**
 * A unit with its margins, from the voice's rate. The filters and the predictor settle within the margins, so units that
 * were neighbours still run on, though each is coded alone.
 */
export function encodeUnitAudio(samples: Float32Array, { encoding, sampleRate }: AudioFormat): Uint8Array {
  return CODECS[encoding].encode(resample(samples, BUILT_FORMAT.sampleRate, sampleRate))
}

/** A unit with its margins, at the voice's rate, where it has `sampleCount` samples. */
export function decodeUnitAudio(bytes: Uint8Array, sampleCount: number, format: AudioFormat): Float32Array {
  if (!Object.hasOwn(CODECS, format.encoding)) throw new RangeError(`"${format.encoding}" is no encoding`)
  const expected = storedBytes(sampleCount, format)
  if (bytes.length !== expected)
    throw new RangeError(`a unit's audio has ${bytes.length} bytes in place of ${expected}`)
  const stored = CODECS[format.encoding].decode(bytes, storedSamples(sampleCount, format))
  const samples = resample(stored, format.sampleRate, BUILT_FORMAT.sampleRate)
  if (samples.length >= sampleCount) return samples.subarray(0, sampleCount)
  // Rounding the length twice can lose the margin's last sample.
  const whole = new Float32Array(sampleCount).fill(samples.at(-1) ?? 0)
  whole.set(samples)
  return whole
}

function storedSamples(sampleCount: number, { sampleRate }: AudioFormat): number {
  return convertSample(sampleCount, BUILT_FORMAT.sampleRate, sampleRate)
}

function plainCodec(coding: SampleFormat['coding'], bytesPerSample: number, encode: Codec['encode']): Codec {
  return {
    bytesFor: (sampleCount) => sampleCount * bytesPerSample,
    encode,
    decode(bytes, sampleCount) {
      const samples = new Float32Array(sampleCount)
      const aligned = bytes.byteOffset % bytesPerSample === 0 ? bytes : new Uint8Array(bytes)
      decodeFrames(aligned, { coding, bytesPerSample, littleEndian: true }, [samples], 0)
      return samples
    },
  }
}
