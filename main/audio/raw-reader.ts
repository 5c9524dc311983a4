// Audio without a header is one channel of 16 bits. Its byte order shows in the samples; its rate does not.
import { extname } from 'node:path'
import { UnknownRateError, UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { isSampleRate, SAMPLE_RATES } from './limits.ts'
import { pcmRecording } from './pcm-recording.ts'
import type { Recording } from './recording.ts'
import type { RawFormat } from './types.ts'

const RAW_EXTENSION = /^\.(d16|raw|pcm|egg|lar)$/i
const D16_RATE = 16_000
const PROBES = 8
const PROBE_BYTES = 16_384
/** Fewer can be smoother the wrong way round by chance. */
const FEWEST_BYTES = 200
/** Read the wrong way round, sound jumps about like loud noise. */
const CLEARLY_SMOOTHER = 0.6

export const RAW_ADVICE = 'sox -t raw -r RATE -e signed -b 16 -c 1 IN OUT.wav'

export const mayBeRaw = (path: string): boolean => RAW_EXTENSION.test(extname(path))

export function openRaw(source: ByteSource, { sampleRate, littleEndian }: RawFormat): Recording {
  return pcmRecording(source, {
    ...{ sampleRate, channelCount: 1, dataOffset: 0, dataBytes: source.byteCount },
    sampleFormat: { coding: 'integer', bytesPerSample: 2, littleEndian },
    notes: source.byteCount % 2 ? ['It has an odd number of bytes, so the last was left out.'] : [],
  })
}

export function rawRateOf(path: string, givenHz: number | undefined): number {
  if (extname(path).toLowerCase() === '.d16') return D16_RATE
  if (givenHz === undefined) throw unknownRate()
  if (!isSampleRate(givenHz)) throw new UserError(`Madi reads ${SAMPLE_RATES}, and not ${givenHz} Hz.`)
  return givenHz
}

export const unknownRate = (): UnknownRateError =>
  new UnknownRateError(
    'It has no header, so its sampling rate is unknown. Give the rate, as with --raw-rate 16000.',
  )

/** `isPlain` if one order is clearly right. The notes say where the file departs from the usual. */
export async function findByteOrder(source: ByteSource) {
  const [little, big] = [new Roughness(), new Roughness()]
  const stride = Math.max(PROBE_BYTES, 2 * Math.floor(source.byteCount / PROBES / 2))
  for (let offset = 0; offset < source.byteCount; offset += stride) {
    const bytes = await source.read(offset, PROBE_BYTES)
    const length = bytes.length >> 1
    little.add(Int16Array.from({ length }, (_, i) => bytes.readInt16LE(2 * i)))
    big.add(Int16Array.from({ length }, (_, i) => bytes.readInt16BE(2 * i)))
  }

  const isRight = (one: Roughness, other: Roughness) =>
    // Eight bits widened to sixteen leave every low byte 0, and look like a faint sound when turned round.
    one.isWidened === other.isWidened ? one.steps < CLEARLY_SMOOTHER * other.steps : one.isWidened
  const littleEndian = source.byteCount < FEWEST_BYTES || !isRight(big, little)
  const [chosen, isPlain] = littleEndian ? [little, isRight(little, big)] : [big, true]
  const notes = littleEndian ? [] : ['Its samples are big-endian, and were read so.']
  if (chosen.secondSteps < CLEARLY_SMOOTHER * chosen.steps || (!isPlain && chosen.steps > 0)) {
    notes.push(
      `It was read as one channel of 16-bit samples, but does not look like that. If it sounds wrong, convert it with its own settings: ${RAW_ADVICE}`,
    )
  }
  return { littleEndian, isPlain, notes }
}

class Roughness {
  /** The summed distances from each sample to the last, and to the last but one, which is nearer in stereo. */
  steps = 0
  secondSteps = 0
  isWidened = true

  add(samples: Int16Array): void {
    for (let i = 2; i < samples.length; i++) {
      this.steps += Math.abs(samples[i]! - samples[i - 1]!)
      this.secondSteps += Math.abs(samples[i]! - samples[i - 2]!)
      if (samples[i]! & 0xff) this.isWidened = false
    }
  }
}
