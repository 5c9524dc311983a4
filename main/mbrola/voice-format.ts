// An MBROLA voice file, as docs/mbrola.md lays it out.
import { sum } from '../../common/numbers.ts'
import type { DiphoneCopy, DiphoneName } from '../labels/mbrolator-writer.ts'

export const MAGIC = 'MBROLA'
const VERSION = '2.069'
export const PLAIN_SAMPLES = 1
export const MOST_DIPHONES = 32_767

/** The two bits of a frame's type. */
export const [TRANSIENT, VOICED] = [1, 2]

export interface VoiceDiphone extends DiphoneName {
  /** From its start. */
  boundarySample: number
  /** One for each period of its recorded length. */
  frameTypes: Uint8Array
  /** A block of one period for each frame, and one more for each run of unvoiced frames. */
  samples: Int16Array
}

export interface DiphoneVoice {
  sampleRate: number
  periodSamples: number
  /** The last is the pause's. */
  diphones: VoiceDiphone[]
  copies: DiphoneCopy[]
  notes: string[]
}

const ended = (...texts: string[]) => Buffer.from(texts.map((text) => `${text}\0`).join(''))

function headerOf({ sampleRate, periodSamples, diphones, copies }: DiphoneVoice): Buffer {
  const header = Buffer.alloc(27)
  header.write(MAGIC + VERSION, 'latin1')
  header.writeInt16LE(diphones.length + copies.length, 11)
  header.writeInt32LE(sum(diphones.map(({ frameTypes }) => frameTypes.length)), 15)
  header.writeInt32LE(sum(diphones.map(({ samples }) => samples.byteLength)), 19)
  header.writeInt16LE(sampleRate, 23)
  header.writeUInt8(periodSamples, 25)
  header.writeUInt8(PLAIN_SAMPLES, 26)
  return header
}

function entryOf(
  { left, right, boundarySample, frameTypes, samples }: VoiceDiphone,
  periodSamples: number,
): Buffer {
  const numbers = Buffer.alloc(4)
  numbers.writeInt16LE(boundarySample, 0)
  numbers.writeUInt8(frameTypes.length, 2)
  numbers.writeUInt8(samples.length / periodSamples, 3)
  return Buffer.concat([ended(left, right), numbers])
}

function packedTypes(diphones: VoiceDiphone[]): Uint8Array {
  const types = diphones.flatMap(({ frameTypes }) => [...frameTypes])
  const packed = new Uint8Array(Math.ceil(types.length / 4))
  types.forEach((type, frame) => (packed[frame >> 2]! |= type << (2 * (frame & 3))))
  return packed
}

function bytesOf({ samples }: VoiceDiphone): Buffer {
  const bytes = Buffer.alloc(samples.byteLength)
  samples.forEach((value, at) => bytes.writeInt16LE(value, 2 * at))
  return bytes
}

/** A number that its field cannot hold throws. */
export function encodeVoice(voice: DiphoneVoice): Buffer {
  const { diphones, copies, notes, periodSamples } = voice
  return Buffer.concat([
    headerOf(voice),
    ...diphones.map((diphone) => entryOf(diphone, periodSamples)),
    ...copies.map(({ from, to }) => ended(from.left, from.right, to.left, to.right)),
    packedTypes(diphones),
    ...diphones.map(bytesOf),
    ended(...notes),
  ])
}
