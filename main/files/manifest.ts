import { existsSync } from 'node:fs'
import { readFile, rename, rm, writeFile } from 'node:fs/promises'
import { join, resolve, sep } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { writeAside } from './write-aside.ts'

const MANIFEST_FILE = '.madi-files'

async function writeManifest(folder: string, files: string[]): Promise<void> {
  const path = join(folder, MANIFEST_FILE)
  await writeFile(`${path}.new`, [...new Set(files)].join('\n'))
  await rename(`${path}.new`, path)
}

/**
 * Like `writeAside`, for a set of files that replaces the last such set in `folder`: what is no
 * longer part of it is removed. A file that somebody else put there is never replaced or removed.
 */
export async function replaceFileSet<Result>(
  folder: string,
  write: (staging: string) => Promise<Result>,
): Promise<Result> {
  const listed = await readFile(join(folder, MANIFEST_FILE), 'utf8').catch(() => '')
  const previous = listed
    .split('\n')
    .filter((file) => resolve(folder, file).startsWith(resolve(folder) + sep))
  // Where case is ignored, an old name may be a new file.
  const keyOf = (file: string) => resolve(folder, file).toLowerCase()

  const { result, files } = await writeAside(folder, write, async (coming) => {
    const ours = new Set(previous.map(keyOf))
    const foreign = coming.find((file) => !ours.has(keyOf(file)) && existsSync(join(folder, file)))
    if (foreign)
      throw new UserError(
        `${resolve(folder, foreign)} is in the way, and no build wrote it. Move it, or choose another folder.`,
      )
    // Claimed first, so that a run which is killed half way leaves no file that looks foreign.
    await writeManifest(folder, [...previous, ...coming])
  })

  const current = new Set(files.map(keyOf))
  for (const file of previous) if (!current.has(keyOf(file))) await rm(resolve(folder, file), { force: true })
  await writeManifest(folder, files)
  return result
}
