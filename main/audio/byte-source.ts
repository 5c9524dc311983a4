import { open, stat } from 'node:fs/promises'
import { UserError } from '../../common/errors.ts'

export interface ByteSource {
  byteCount: number
  /** Shorter than asked where the file ends. */
  read(offset: number, byteCount: number): Promise<Buffer>
}

const CAUSES: Record<string, string> = {
  ENOENT: 'The recording is not there. Put it back, or relink it.',
  EACCES: 'The recording may not be read. Check its permissions.',
}

export async function withFile<T>(path: string, use: (source: ByteSource) => Promise<T>): Promise<T> {
  const stats = await stat(path).catch(explain)
  // Opening a pipe would wait for ever.
  if (!stats.isFile())
    throw new UserError('This is not an ordinary file. Give a recording, such as a WAV file.')
  const file = await open(path).catch(explain)
  const read = async (offset: number, byteCount: number) => {
    // Not from Node's shared pool, so that a 16-bit view of it is aligned.
    const bytes = Buffer.allocUnsafeSlow(Math.max(0, Math.min(byteCount, stats.size - offset)))
    for (let filled = 0; filled < bytes.length;) {
      const { bytesRead } = await file.read(bytes, filled, bytes.length - filled, offset + filled)
      if (bytesRead === 0) throw new UserError('The recording changed while it was being read. Try again.')
      filled += bytesRead
    }
    return bytes
  }
  try {
    return await use({ byteCount: stats.size, read })
  } finally {
    await file.close()
  }
}

function explain(error: NodeJS.ErrnoException): never {
  const cause = CAUSES[error.code ?? '']
  throw cause ? new UserError(cause, { cause: error }) : error
}
