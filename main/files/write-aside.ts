import { lstatSync, readdirSync } from 'node:fs'
import { mkdir, rmdir } from 'node:fs/promises'
import { dirname, join, resolve, sep } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { systemCause } from './explain.ts'
import { flushFiles, flushFolder } from './flush.ts'
import { Staging } from './staging.ts'

export const filesUnder = (folder: string): string[] =>
  readdirSync(folder, { withFileTypes: true })
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(join(folder, entry.name)).map((file) => entry.name + sep + file)
        : entry.name,
    )
    .sort()

/** Those of `files` that are in `folder`. A subfolder that has no others stands for them, to go in one rename. */
function presentEntries(folder: string, files: string[]): string[] {
  const statOf = (name: string) => lstatSync(join(folder, name), { throwIfNoEntry: false })
  // Where case is ignored, two names may be one file.
  const byIdentity = new Map<string, string>()
  for (const file of files) {
    const stats = statOf(file)
    if (stats?.isDirectory() === false) byIdentity.set(`${stats.ino} ${file.toLowerCase()}`, file)
  }
  const present = [...byIdentity.values()]
  return [...Map.groupBy(present, (file) => file.split(sep)[0]!)].flatMap(([top, group]) =>
    statOf(top)?.isDirectory() && filesUnder(join(folder, top)).length === group.length ? [top] : group,
  )
}

/** A fault in writing names no file, or a hidden one that is gone by the time it is read. */
function inUsersWords(error: unknown, folder: string): unknown {
  const { path = folder } = error as NodeJS.ErrnoException
  const cause = resolve(path).startsWith(resolve(folder)) && systemCause(error)
  return cause ? new UserError(`Cannot write in ${resolve(folder)}: ${cause}.`) : error
}

/**
 * Has `write` fill a hidden folder, then renames its files into `folder`. If it fails or is
 * cancelled, `folder` stays as it was. Other files there are left alone. `beforeRenaming` may
 * still call it off, by throwing. `obsolete` names files that go although nothing replaces them.
 */
export async function writeAside<Result>(
  folder: string,
  write: (staging: string) => Promise<Result>,
  beforeRenaming: (files: string[]) => void | Promise<void> = () => undefined,
  obsolete: () => string[] = () => [],
): Promise<{ result: Result; files: string[] }> {
  let created: string | undefined
  try {
    created = await mkdir(folder, { recursive: true })
    using staging = new Staging(folder, 'set')
    if (staging.hasRival) {
      throw new UserError(
        `Another build or export is writing in ${resolve(folder)}. Wait for it, or choose another folder.`,
      )
    }
    const result = await write(staging.path)
    const files = filesUnder(staging.path)
    await flushFiles(files.map((file) => join(staging.path, file)))
    for (const parent of new Set(files.map(dirname))) flushFolder(join(staging.path, parent))
    await beforeRenaming(files)
    // SQLite would play the journal of a killed writer into the database that takes its place.
    const journals = files.filter((file) => file.endsWith('.db')).map((file) => `${file}-journal`)
    staging.swapFor(presentEntries(folder, [...files, ...journals, ...obsolete()]))
    return { result, files }
  } catch (error) {
    throw inUsersWords(error, folder)
  } finally {
    // This only succeeds on an empty folder, which is one that nothing was written to.
    if (created) await rmdir(folder).catch(() => undefined)
  }
}
