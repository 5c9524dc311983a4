import { mkdir, readFile, rename, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { Project } from './project.ts'

/** From the project's `cache` folder, which may be deleted at any time. A file of the wrong size is made again. */
export async function cachedBytes(
  project: Project,
  name: string,
  byteCount: number,
  make: () => Promise<Uint8Array<ArrayBuffer>>,
): Promise<Uint8Array<ArrayBuffer>> {
  const folder = join(project.folder, 'cache')
  const kept = await readFile(join(folder, name)).catch(() => undefined)
  if (kept?.length === byteCount) return kept
  const made = await make()
  try {
    const aside = join(folder, `.${crypto.randomUUID()}`)
    await mkdir(folder, { recursive: true })
    await writeFile(aside, made)
    await rename(aside, join(folder, name))
  } catch {
    // A full or read-only disk only makes the next time slower.
  }
  return made
}
