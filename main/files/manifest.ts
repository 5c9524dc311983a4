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

/** For a writer that goes on from the last set. */
export interface FileSet {
  /** Takes files of the last set into the new one, where they stand. */
  keep(files: string[]): void
  /** The last step that may call it all off. The renames follow at once. */
  beforeSwap?: () => void
  /** Disposed of when the set is in place, or has been given up. */
  whileWriting: DisposableStack
}

/**
 * Like `writeAside`, for a set of files that replaces the last such set in `folder`: what is no
 * longer part of it is removed. A file that somebody else put there is never replaced or removed.
 */
export async function replaceFileSet<Result>(
  folder: string,
  write: (staging: string, set: FileSet) => Promise<Result>,
): Promise<Result> {
  let [kept, obsolete]: [string[], string[]] = [[], []]
  using whileWriting = new DisposableStack()
  const set: FileSet = { keep: (files) => (kept = kept.concat(files)), whileWriting }

  async function writeListed(staging: string): Promise<Result> {
    const result = await write(staging, set)
    await writeFile(join(staging, MANIFEST_FILE), [...filesUnder(staging), ...kept].sort().join('\n'))
    return result
  }

  async function claim(coming: string[]): Promise<void> {
    const previous = await readManifest(folder)
    // Where case is ignored, an old name may be a new file.
    const ours = new Set([...previous, MANIFEST_FILE].map((file) => file.toLowerCase()))
    const foreign = coming.find((file) => !ours.has(file.toLowerCase()) && existsSync(join(folder, file)))
    if (foreign)
      throw new UserError(
        `${resolve(folder, foreign)} is in the way, and no build wrote it. Move it, or choose another folder.`,
      )
    const current = new Set([...coming, ...kept])
    obsolete = previous.filter((file) => !current.has(file))
    set.beforeSwap?.()
  }

  return (await writeAside(folder, writeListed, claim, () => obsolete)).result
}
