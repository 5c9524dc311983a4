// Kept beside the list of recent projects: a browser's own storage would be lost with each new port.
import { z } from 'zod'
import type { Preferences } from '../../common/api/outputs.ts'
import { readUserFile, setUserFileAside, writeUserFile } from '../files/user-file.ts'

const FILE = 'preferences.json'

const readStored = () => readUserFile(FILE, z.record(z.string(), z.unknown()))

export const readPreferences = (): Preferences => readStored() ?? {}

export function storePreferences(changed: Preferences): void {
  const stored = readStored()
  if (!stored) setUserFileAside(FILE)
  writeUserFile(FILE, { ...stored, ...changed })
}
