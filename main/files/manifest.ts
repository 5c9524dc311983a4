import { existsSync } from 'node:fs'
import { readFile, writeFile } from 'node:fs/promises'
import { join, relative, resolve, sep } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { filesUnder, writeAside } from './write-aside.ts'

const MANIFEST_FILE = '.madi-files'

async function readManifest(folder: string): Promise<string[]> {
  const listed = await readFile(join(folder, MANIFEST_FILE), 'utf8').catch(() => '')
  return listed
    .split('\n')
    .map((file) => resolve(folder, file))
    .filter((path) => path.startsWith(resolve(folder) + sep))
    .map((path) => relative(folder, path))
}

/**
 * Like `writeAside`, for a set of files that replaces the last such set in `folder`: what is no
 * longer part of it is removed. A file that somebody else put there is never replaced or removed.
 */
export async function replaceFileSet<Result>(
  folder: string,
  write: (staging: string) => Promise<Result>,
): Promise<Result> {
  // Where case is ignored, an old name may be a new file.
  const keysOf = (files: string[]) => new Set(files.map((file) => file.toLowerCase()))
  let obsolete: string[] = []

  async function writeListed(staging: string): Promise<Result> {
    const result = await write(staging)
    await writeFile(join(staging, MANIFEST_FILE), filesUnder(staging).join('\n'))
    return result
  }

  async function claim(coming: string[]): Promise<void> {
    const previous = await readManifest(folder)
    const [ours, current] = [keysOf([...previous, MANIFEST_FILE]), keysOf(coming)]
    const foreign = coming.find((file) => !ours.has(file.toLowerCase()) && existsSync(join(folder, file)))
    if (foreign)
      throw new UserError(
        `${resolve(folder, foreign)} is in the way, and no build wrote it. Move it, or choose another folder.`,
      )
    obsolete = previous.filter((file) => !current.has(file.toLowerCase()))
  }

  return (await writeAside(folder, writeListed, claim, () => obsolete)).result
}
