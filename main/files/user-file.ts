import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { z } from 'zod'
import { replaceFile } from './staging.ts'
import { userFolder } from './user-folder.ts'

/** A JSON file in the user's folder, or nothing if it is missing or damaged. */
export function readUserFile<Value>(name: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    // The decoder drops a byte order mark.
    return schema.parse(JSON.parse(new TextDecoder().decode(readFileSync(join(userFolder(), name)))))
  } catch {
    return undefined
  }
}

/** Keeps a file that cannot be read from being written over, so that its owner can still mend it. */
export function setUserFileAside(name: string): void {
  const path = join(userFolder(), name)
  if (existsSync(path)) renameSync(path, `${path}.damaged`)
}

export function writeUserFile(name: string, value: unknown): void {
  mkdirSync(userFolder(), { recursive: true })
  replaceFile(join(userFolder(), name), (path) => writeFileSync(path, JSON.stringify(value, null, 2)))
}
