import { readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'

const MANIFEST_FILE = '.madi-files'

/**
 * Records which files in `folder` are ours, and removes those that were ours last time and are not
 * now. A file that somebody else put there is never removed.
 */
export async function replaceManifest(folder: string, files: string[]): Promise<void> {
  const path = join(folder, MANIFEST_FILE)
  const previous = (await readFile(path, 'utf8').catch(() => '')).split('\n')
  // Where case is ignored, an old name may be a new file.
  const current = new Set(files.map((file) => resolve(folder, file).toLowerCase()))
  for (const file of previous.map((line) => resolve(folder, line))) {
    if (file.startsWith(resolve(folder) + sep) && !current.has(file.toLowerCase()))
      await rm(file, { force: true })
  }
  await writeFile(`${path}.new`, files.join('\n'))
  await rename(`${path}.new`, path)
}
