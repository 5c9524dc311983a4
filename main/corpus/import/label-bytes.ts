import type { Stats } from 'node:fs'
import { open, type FileHandle } from 'node:fs/promises'
import { buffer } from 'node:stream/consumers'
import { UserError } from '../../../common/errors.ts'
import { HEAD_BYTES } from '../../audio/containers.ts'
import { isAudio } from '../../audio/read-audio.ts'
import { MAX_LABEL_BYTES } from '../../labels/read-labels.ts'

async function headOf(handle: FileHandle): Promise<Buffer> {
  const head = Buffer.alloc(HEAD_BYTES)
  return head.subarray(0, (await handle.read(head, 0, HEAD_BYTES, 0)).bytesRead)
}

/** A file's bytes, unless it is audio. */
export async function readUnlessAudio(file: string): Promise<{ stats: Stats; bytes?: Buffer }> {
  await using handle = await open(file)
  const stats = await handle.stat()
  // A pipe cannot be read twice, and does not tell its size.
  const piped = stats.isFIFO()
    ? await buffer(handle.createReadStream({ end: MAX_LABEL_BYTES, autoClose: false }))
    : undefined
  if (isAudio(piped?.subarray(0, HEAD_BYTES) ?? (await headOf(handle)), file)) return { stats }
  if ((piped?.length ?? stats.size) > MAX_LABEL_BYTES)
    throw new UserError(
      `It is not audio, and is over the ${MAX_LABEL_BYTES / 2 ** 20} MB that a label file may be.`,
    )
  return { stats, bytes: piped ?? (await handle.readFile()) }
}
