// WAV and AIFF are both a row of named chunks. The size of the whole is ignored, since recorders often get it wrong.
import type { ByteSource } from './byte-source.ts'
import { wrongSizeNote, type SampleData } from './pcm-recording.ts'

export interface ChunkStyle {
  littleEndian: boolean
  /** The chunk of samples, which alone may claim more than the file holds. */
  samplesId: string
}

export interface Chunk {
  id: string
  byteCount: number
  bodyOffset: number
}

const FILE_HEADER_BYTES = 12
const CHUNK_HEADER_BYTES = 8
const MAX_CHUNKS = 1000
const CHUNK_ID = /^[\w(][ -~]{3}$/
/** What editors put after the samples, though not always with a right size. */
const TRAILER = /^\0?(LIST|id3 |ID3|TAG|APET)/

export async function* chunksOf(source: ByteSource, style: ChunkStyle): AsyncGenerator<Chunk> {
  let offset = FILE_HEADER_BYTES
  for (let count = 0; count < MAX_CHUNKS; count++) {
    const chunk = await chunkAt(source, offset, style)
    if (!chunk) return
    yield chunk
    offset = chunk.bodyOffset + chunk.byteCount
  }
}

async function chunkAt(source: ByteSource, offset: number, style: ChunkStyle): Promise<Chunk | undefined> {
  const bytes = await source.read(offset, CHUNK_HEADER_BYTES + 1)
  // A chunk of odd size should be followed by a pad byte, which some writers leave out.
  for (const pad of offset % 2 === 1 && bytes[0] === 0 ? [1] : [0, 1]) {
    const id = bytes.toString('latin1', pad, pad + 4)
    if (bytes.length < pad + CHUNK_HEADER_BYTES || !CHUNK_ID.test(id)) continue
    const byteCount = style.littleEndian ? bytes.readUInt32LE(pad + 4) : bytes.readUInt32BE(pad + 4)
    const bodyOffset = offset + pad + CHUNK_HEADER_BYTES
    if (id === style.samplesId || bodyOffset + byteCount <= source.byteCount)
      return { id, byteCount, bodyOffset }
  }
  return undefined
}

/** The samples that the header declares if the file bears that out, and else all that follow. */
export async function measureData(
  source: ByteSource,
  dataOffset: number,
  declaredBytes: number,
  style: ChunkStyle,
): Promise<SampleData> {
  const presentBytes = Math.max(0, source.byteCount - dataOffset)
  if (declaredBytes <= presentBytes && (await samplesEndAt(source, dataOffset + declaredBytes, style)))
    return { dataOffset, dataBytes: declaredBytes, notes: [] }
  return { dataOffset, dataBytes: presentBytes, notes: [wrongSizeNote(declaredBytes, presentBytes)] }
}

/** A recorder that was stopped short leaves a size that is too small, with more samples after it. */
async function samplesEndAt(source: ByteSource, offset: number, style: ChunkStyle): Promise<boolean> {
  const sectorBytes = 512
  const next = await source.read(offset, sectorBytes)
  const isPadding =
    next.length < CHUNK_HEADER_BYTES || (next.length < sectorBytes && next.every((b) => b === 0))
  if (isPadding || TRAILER.test(next.toString('latin1', 0, 5))) return true
  return (await chunkAt(source, offset, style)) !== undefined
}
