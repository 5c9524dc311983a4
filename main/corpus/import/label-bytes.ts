import type { Stats } from 'node:fs'
import { open } from 'node:fs/promises'
import { UserError } from '../../../common/errors.ts'
import { HEAD_BYTES } from '../../audio/containers.ts'
import { isAudio } from '../../audio/read-audio.ts'
import { MAX_LABEL_BYTES } from '../../labels/read-labels.ts'

/** A file's bytes, unless it is audio. */
export async function readUnlessAudio(file: string): Promise<{ stats: Stats; bytes?: Buffer }> {
  await using handle = await open(file)
  const stats = await handle.stat()
  const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
  if (isAudio(buffer.subarray(0, bytesRead), file)) return { stats }
  if (stats.size > MAX_LABEL_BYTES)
    throw new UserError(
      `It is not audio, and is over the ${MAX_LABEL_BYTES / 2 ** 20} MB that a label file may be.`,
    )
  return { stats, bytes: await handle.readFile() }
}
