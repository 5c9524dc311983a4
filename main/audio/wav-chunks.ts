import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { EXPORT_AGAIN } from './limits.ts'

export interface WavChunks {
  littleEndian: boolean
  format: Buffer
  dataOffset: number
  dataBytes: number
  notes: string[]
}

const RIFF_HEADER_BYTES = 12
const CHUNK_HEADER_BYTES = 8
const EXTENSIBLE_FORMAT_BYTES = 40
const MAX_CHUNKS = 1000
/** In RF64 this size means that the real one is in the ds64 chunk. */
const SEE_DS64 = 0xffffffff
const CHUNK_ID = /^\w[ -~]{3}$/
/** What editors put after the samples, though not always with a right size. */
const TRAILER = /^\0?(LIST|id3 |ID3|TAG|APET)/

/** Finds the format and the samples. The size of the whole is ignored, since recorders often get it wrong. */
export async function findWavChunks(source: ByteSource): Promise<WavChunks> {
  const littleEndian = (await source.read(0, 4)).toString('latin1') !== 'RIFX'
  let format: Buffer | undefined
  let data: Omit<WavChunks, 'littleEndian' | 'format'> | undefined
  let ds64DataBytes: number | undefined
  let offset = RIFF_HEADER_BYTES
  for (let count = 0; count < MAX_CHUNKS; count++) {
    const chunk = await chunkAt(source, offset, littleEndian)
    if (!chunk) break
    let { byteCount } = chunk
    if (chunk.id === 'fmt ') {
      format = await source.read(chunk.bodyOffset, Math.min(byteCount, EXTENSIBLE_FORMAT_BYTES))
    } else if (chunk.id === 'ds64') {
      const sizes = await source.read(chunk.bodyOffset, 16)
      if (sizes.length === 16) ds64DataBytes = Number(sizes.readBigUInt64LE(8))
    } else if (chunk.id === 'data') {
      if (byteCount === SEE_DS64) byteCount = ds64DataBytes ?? byteCount
      data = await measureData(source, chunk.bodyOffset, byteCount, littleEndian)
    }
    if (format && data) return { littleEndian, format, ...data }
    offset = chunk.bodyOffset + byteCount
  }
  throw new UserError(
    `The WAV file is damaged or cut off: it has no ${format ? 'data' : 'fmt'} chunk. ${EXPORT_AGAIN}`,
  )
}

async function chunkAt(source: ByteSource, offset: number, littleEndian: boolean) {
  const bytes = await source.read(offset, CHUNK_HEADER_BYTES + 1)
  // A chunk of odd size should be followed by a pad byte, which some writers leave out.
  for (const pad of offset % 2 === 1 && bytes[0] === 0 ? [1] : [0, 1]) {
    const id = bytes.toString('latin1', pad, pad + 4)
    if (bytes.length < pad + CHUNK_HEADER_BYTES || !CHUNK_ID.test(id)) continue
    const byteCount = littleEndian ? bytes.readUInt32LE(pad + 4) : bytes.readUInt32BE(pad + 4)
    const bodyOffset = offset + pad + CHUNK_HEADER_BYTES
    if (id === 'data' || bodyOffset + byteCount <= source.byteCount) return { id, byteCount, bodyOffset }
  }
  return undefined
}

async function measureData(
  source: ByteSource,
  dataOffset: number,
  declaredBytes: number,
  littleEndian: boolean,
) {
  const presentBytes = source.byteCount - dataOffset
  if (
    declaredBytes <= presentBytes &&
    (await samplesEndAt(source, dataOffset + declaredBytes, littleEndian))
  ) {
    return { dataOffset, dataBytes: declaredBytes, notes: [] }
  }
  const note = `The header gives ${declaredBytes} bytes of samples, but the file has ${presentBytes}. Those were read.`
  return { dataOffset, dataBytes: presentBytes, notes: [note] }
}

/** A recorder that was stopped short leaves a size that is too small, with more samples after it. */
async function samplesEndAt(source: ByteSource, offset: number, littleEndian: boolean): Promise<boolean> {
  const sectorBytes = 512
  const next = await source.read(offset, sectorBytes)
  const isPadding =
    next.length < CHUNK_HEADER_BYTES || (next.length < sectorBytes && next.every((b) => b === 0))
  if (isPadding || TRAILER.test(next.toString('latin1', 0, 5))) return true
  return (await chunkAt(source, offset, littleEndian)) !== undefined
}
