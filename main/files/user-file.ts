import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { z } from 'zod'
import { userFolder } from './user-folder.ts'

/** A JSON file in the user's folder, or nothing if it is missing or damaged. */
export function readUserFile<Value>(name: string, schema: z.ZodType<Value>): Value | undefined {
  try {
    return schema.parse(JSON.parse(readFileSync(join(userFolder(), name), 'utf8')))
  } catch {
    return undefined
  }
}

export function writeUserFile(name: string, value: unknown): void {
  const path = join(userFolder(), name)
  mkdirSync(userFolder(), { recursive: true })
  writeFileSync(`${path}.${process.pid}`, JSON.stringify(value, null, 2))
  renameSync(`${path}.${process.pid}`, path)
}
