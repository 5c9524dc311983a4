import { readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Staging } from '../files/staging.ts'
import type { Project } from './project.ts'

/** From the project's `cache` folder, which may be deleted at any time. A file of the wrong size is made again. */
export async function cachedBytes(
  project: Project,
  name: string,
  byteCount: number,
  make: () => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Uint8Array<ArrayBuffer>> {
  const path = join(project.folder, 'cache', name)
  const kept = await readFile(path).catch(() => undefined)
  if (kept?.length === byteCount) return kept
  const made = await make()
  try {
    using staging = new Staging(project.folder, 'file')
    await writeFile(join(staging.path, name), made, { flush: true })
    staging.place(name, path)
  } catch {
    // A full or read-only disk only makes the next time slower.
  }
  return made
}
