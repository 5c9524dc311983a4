// A rename can reach the disk before the content does, and a power cut then leaves an empty file.
import { closeSync, fsyncSync, openSync } from 'node:fs'
import { open } from 'node:fs/promises'

const FLUSHES_AT_ONCE = 8

export async function flushFiles(paths: string[]): Promise<void> {
  const waiting = paths.values()
  async function flushEach(): Promise<void> {
    for (const path of waiting) {
      // Windows flushes only what is open for writing.
      await using file = await open(path, process.platform === 'win32' ? 'r+' : 'r')
      await file.sync()
    }
  }
  await Promise.all(Array.from({ length: FLUSHES_AT_ONCE }, flushEach))
}

export function flushFile(path: string, flags = 'r+'): void {
  const descriptor = openSync(path, flags)
  try {
    fsyncSync(descriptor)
  } finally {
    closeSync(descriptor)
  }
}

/** Makes the names in a folder last. */
export function flushFolder(folder: string): void {
  try {
    flushFile(folder, 'r')
  } catch {
    // Windows and some network drives cannot.
  }
}
