// Reads an MBROLA voice file, whoever wrote it. docs/mbrola.md has the layout.
import { isUtf8 } from 'node:buffer'
import { open, stat } from 'node:fs/promises'
import { UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import { diphoneName } from '../../common/segments.ts'
import { isSampleRate } from '../audio/limits.ts'
import type { DiphoneCopy, DiphoneName } from '../labels/mbrolator-writer.ts'
import { MAGIC, PLAIN_SAMPLES, type DiphoneVoice } from './voice-format.ts'

const MAX_VOICE_BYTES = 256 * 2 ** 20
const MAX_NAME_BYTES = 254
const MAX_NOTES_BYTES = 64 * 1024
const OLDEST_VERSION = 2.05
const VERSION_BYTES = 5
const HIDDEN_NOTE = '\xff'
const FOREIGN =
  'It is not an MBROLA voice. Choose the voice file itself, such as hn1, and unpack an archive first.'

const damaged = (cause: string) => new UserError(`The voice is damaged: ${cause}. Copy or write it again.`)
const textOf = (bytes: Buffer) => bytes.toString(isUtf8(bytes) ? 'utf8' : 'latin1')

class Cursor {
  #rest: Buffer

  constructor(bytes: Buffer) {
    this.#rest = bytes
  }

  take(byteCount: number, part: string): Buffer {
    if (byteCount > this.#rest.length) throw damaged(`it is cut short in its ${part}`)
    const taken = this.#rest.subarray(0, byteCount)
    this.#rest = this.#rest.subarray(byteCount)
    return taken
  }

  diphoneName(): DiphoneName {
    return { left: this.#name(), right: this.#name() }
  }

  /** Free text to the end of the file. */
  notes(): string[] {
    const notes = this.#rest.toString('latin1', 0, MAX_NOTES_BYTES).split('\0')
    return notes
      .filter((note) => note !== '' && !note.startsWith(HIDDEN_NOTE))
      .map((note) => textOf(Buffer.from(note, 'latin1')))
  }

  #name(): string {
    const length = this.#rest.subarray(0, MAX_NAME_BYTES + 1).indexOf(0)
    if (length < 0 && this.#rest.length <= MAX_NAME_BYTES) throw damaged('it is cut short in its index')
    if (length <= 0) throw damaged('its index has a phone with no name, or one that never ends')
    return textOf(this.take(length + 1, 'index').subarray(0, length))
  }
}

function readHeader(cursor: Cursor) {
  const version = cursor.take(VERSION_BYTES, 'header').toString('latin1')
  if (!/^\d\.\d/.test(version)) throw new UserError(FOREIGN)
  if (parseFloat(version) < OLDEST_VERSION)
    throw new UserError(
      `The voice is of version ${parseFloat(version)}, and Madi reads ${OLDEST_VERSION} and later. Get a later release of it.`,
    )
  const counts = cursor.take(4, 'header')
  // Old files count their frames in 16 bits, and lack the wider field.
  const frameCount = counts.readUInt16LE(2) || cursor.take(4, 'header').readInt32LE()
  const rest = cursor.take(8, 'header')
  const [entryCount, sampleRate, periodSamples] = [counts.readInt16LE(), rest.readInt16LE(4), rest[6]!]
  if (entryCount < 1 || frameCount < 1) throw damaged('its header counts no diphones')
  if (!isSampleRate(sampleRate) || periodSamples === 0)
    throw damaged(`its header gives a rate of ${sampleRate} Hz and a period of ${periodSamples} samples`)
  if (rest[7] !== PLAIN_SAMPLES)
    throw new UserError('The voice is compressed, and Madi reads only those of plain 16-bit samples.')
  return { entryCount, frameCount, sampleRate, periodSamples }
}

/** Nothing tells the recorded diphones from the copies but that their frames add up to the header's. */
function readIndex(cursor: Cursor, { entryCount, frameCount, periodSamples }: ReturnType<typeof readHeader>) {
  const entries = []
  let framesLeft = frameCount
  while (framesLeft > 0 && entries.length < entryCount) {
    const [name, numbers] = [cursor.diphoneName(), cursor.take(4, 'index')]
    const [boundarySample, frames, blocks] = [numbers.readInt16LE(), numbers[2]!, numbers[3]!]
    if (blocks < frames) throw damaged(`the diphone ${name.left}-${name.right} has less sound than frames`)
    entries.push({ name, boundarySample, frames, sampleCount: blocks * periodSamples })
    framesLeft -= frames
  }
  if (framesLeft !== 0) throw damaged('its index and its header count different frames')
  const recorded = new Set(entries.map(({ name }) => diphoneName(name.left, name.right)))
  const copies = Array.from({ length: entryCount - entries.length }, (): DiphoneCopy => {
    const [from, to] = [cursor.diphoneName(), cursor.diphoneName()]
    if (!recorded.has(diphoneName(from.left, from.right)))
      throw damaged(`${to.left}-${to.right} borrows from ${from.left}-${from.right}, which it lacks`)
    recorded.add(diphoneName(to.left, to.right))
    return { from, to }
  })
  return { entries, copies }
}

export function decodeVoice(bytes: Buffer): DiphoneVoice {
  if (bytes.toString('latin1', 0, MAGIC.length) !== MAGIC) throw new UserError(FOREIGN)
  const cursor = new Cursor(bytes.subarray(MAGIC.length))
  const header = readHeader(cursor)
  const { entries, copies } = readIndex(cursor, header)
  const types = cursor.take(Math.ceil(header.frameCount / 4), 'frame types')
  const sound = cursor.take(2 * sum(entries.map(({ sampleCount }) => sampleCount)), 'samples')
  const view = new DataView(sound.buffer, sound.byteOffset, sound.length)
  let [frame, byte] = [0, 0]
  const diphones = entries.map(({ name, boundarySample, frames, sampleCount }) => {
    const [frameTypes, samples] = [new Uint8Array(frames), new Int16Array(sampleCount)]
    for (let at = 0; at < frames; at++, frame++)
      frameTypes[at] = (types[frame >> 2]! >> (2 * (frame & 3))) & 3
    for (let at = 0; at < sampleCount; at++, byte += 2) samples[at] = view.getInt16(byte, true)
    return { ...name, boundarySample, frameTypes, samples }
  })
  const { sampleRate, periodSamples } = header
  return { sampleRate, periodSamples, diphones, copies, notes: cursor.notes() }
}

async function bytesOfVoice(file: string): Promise<Buffer> {
  const stats = await stat(file)
  if (stats.isDirectory()) throw new UserError('It is a folder. An MBROLA voice is one file: choose that.')
  // To open a database here would drop SQLite's locks on it.
  if (!stats.isFile() || /\.db(-\w+)?$/.test(file)) throw new UserError(FOREIGN)
  await using handle = await open(file)
  const { buffer } = await handle.read(Buffer.alloc(MAGIC.length), 0, MAGIC.length, 0)
  if (buffer.toString('latin1') !== MAGIC) throw new UserError(FOREIGN)
  if (stats.size > MAX_VOICE_BYTES)
    throw new UserError(`It is over ${MAX_VOICE_BYTES / 2 ** 20} MB, the limit for an MBROLA voice.`)
  return await handle.readFile()
}

export async function readVoiceFile(file: string): Promise<DiphoneVoice> {
  try {
    return decodeVoice(await bytesOfVoice(file))
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error
  }
}
