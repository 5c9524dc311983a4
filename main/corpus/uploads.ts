import { createWriteStream, existsSync } from 'node:fs'
import { join } from 'node:path'
import { pipeline } from 'node:stream/promises'
import { UserError } from '../../common/errors.ts'
import { systemCause } from '../files/explain.ts'
import { hashFile } from '../files/hash-file.ts'
import { Staging } from '../files/staging.ts'
import type { Project } from './project.ts'

/**
 * Keeps a file that was dropped on a browser, which gives its content but not its path.
 * `name` is its path inside the drop. Returns where it now is.
 */
export async function storeUpload(
  project: Project,
  name: string,
  content: AsyncIterable<Uint8Array>,
): Promise<string> {
  const parts = name.split('/')
  if (parts.some((part) => part === '' || part === '.' || part === '..' || /[\\\0]/.test(part))) {
    throw new UserError(`"${name}" cannot be used as a file name.`)
  }
  try {
    using staging = new Staging(project.folder, 'file')
    const partial = join(staging.path, 'upload')
    await pipeline(content, createWriteStream(partial, { flush: true }))
    const path = await freePlace(project, parts, await hashFile(partial))
    staging.place('upload', path)
    return path
  } catch (error) {
    const cause = systemCause(error)
    throw cause ? new UserError(`Cannot copy ${name} into ${project.folder}: ${cause}.`) : error
  }
}

/** Recordings are never written over, so other content under a name in use goes in another folder. */
async function freePlace(project: Project, parts: string[], sha256: string): Promise<string> {
  for (let copy = 1; ; copy++) {
    const path = join(project.folder, copy === 1 ? 'dropped' : `dropped-${copy}`, ...parts)
    if (!existsSync(path) || (await hashFile(path)) === sha256) return path
  }
}
