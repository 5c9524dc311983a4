import { UserError } from '../../common/errors.ts'
import type { ByteSource } from './byte-source.ts'
import { EXPORT_AGAIN } from './limits.ts'

const BLOCK_BYTES = 1024 * 1024
/** Above 65,535 samples of eight 32-bit channels, stored as they are. */
const MAX_FRAME_BYTES = 3 * 1024 * 1024
const SIGNATURE_BYTES = 4
/** The sync code, rate and sample size, which all frames of a stream share. */
const SIGNATURE_MASK = 0xffff0f0f
const TRAILING_TAG = /^(TAG|APET)/

const CRC16_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let crc = byte << 8
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ 0x8005 : crc << 1
  return crc
})

export function damagedFlac(cause: string): UserError {
  return new UserError(`The FLAC file is damaged or cut off: ${cause}. ${EXPORT_AGAIN}`)
}

/**
 * The frames in order, each with a good checksum. The decoder's own splitter loses a short last frame,
 * as after digital silence, and passes over a damaged one, which would shift every later time.
 */
export async function* flacFramesOf(source: ByteSource, firstOffset: number): AsyncGenerator<Buffer> {
  let pending: Buffer = Buffer.alloc(0)
  for (let offset = firstOffset; offset < source.byteCount; offset += BLOCK_BYTES) {
    pending = Buffer.concat([pending, await source.read(offset, BLOCK_BYTES)])
    const endsFile = offset + BLOCK_BYTES >= source.byteCount
    for (let length; (length = frameLength(pending, endsFile)); pending = pending.subarray(length)) {
      yield pending.subarray(0, length)
    }
    if (startsWithTag(pending, 0)) return
    if (pending.length > (endsFile ? 0 : MAX_FRAME_BYTES)) throw damagedFlac('a frame fails its checksum')
  }
}

/** Frames state no length. One ends where its checksum comes out and the next begins. 0 if that is not seen. */
function frameLength(bytes: Buffer, endsFile: boolean): number {
  if (bytes[0] !== 0xff || bytes.length < SIGNATURE_BYTES) return 0
  const signatureAt = (offset: number) => bytes.readUInt32BE(offset) & SIGNATURE_MASK
  let crc = 0
  for (let end = 1; end <= bytes.length; end++) {
    crc = ((crc << 8) & 0xffff) ^ CRC16_TABLE[(crc >> 8) ^ bytes[end - 1]!]!
    if (crc !== 0) continue
    if (end + SIGNATURE_BYTES > bytes.length) {
      if (endsFile && end === bytes.length) return end
    } else if (signatureAt(end) === signatureAt(0) || startsWithTag(bytes, end)) return end
  }
  return 0
}

function startsWithTag(bytes: Buffer, offset: number): boolean {
  return TRAILING_TAG.test(bytes.toString('latin1', offset, offset + SIGNATURE_BYTES))
}
