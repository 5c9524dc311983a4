import { mkdir, mkdtemp, readdir, rename, rm, rmdir } from 'node:fs/promises'
import { dirname, join, relative } from 'node:path'

const STAGING = /^\.madi-writing-(\d+)-/

/** Windows cannot replace a database that is open, so it goes first, while nothing else has changed. */
const isDatabase = (file: string) => file.endsWith('.db')

/**
 * Has `write` fill a hidden folder, then renames its files into `folder`. If it fails or is
 * cancelled, `folder` stays as it was. Other files there are left alone. `beforeRenaming` may
 * still call it off, by throwing.
 */
export async function writeAside<Result>(
  folder: string,
  write: (staging: string) => Promise<Result>,
  beforeRenaming: (files: string[]) => void | Promise<void>,
): Promise<{ result: Result; files: string[] }> {
  const created = await mkdir(folder, { recursive: true })
  await removeAbandoned(folder)
  const staging = await mkdtemp(join(folder, `.madi-writing-${process.pid}-`))
  try {
    const result = await write(staging)
    const entries = await readdir(staging, { recursive: true, withFileTypes: true })
    const files = entries
      .filter((entry) => entry.isFile())
      .map((entry) => relative(staging, join(entry.parentPath, entry.name)))
      .sort((a, b) => Number(isDatabase(b)) - Number(isDatabase(a)) || (a < b ? -1 : 1))
    await beforeRenaming(files)
    for (const parent of new Set(files.map(dirname))) await mkdir(join(folder, parent), { recursive: true })
    for (const file of files) await rename(join(staging, file), join(folder, file))
    return { result, files }
  } finally {
    await rm(staging, { recursive: true, force: true, maxRetries: 3 })
    // This only succeeds on an empty folder, which is one that nothing was written to.
    if (created) await rmdir(folder).catch(() => undefined)
  }
}

/** Clears what a killed process left behind. */
async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder)) {
    const pid = STAGING.exec(name)?.[1]
    if (pid && !isRunning(Number(pid))) await rm(join(folder, name), { recursive: true, force: true })
  }
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM'
  }
}
