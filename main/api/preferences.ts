// Kept beside the list of recent projects: a browser's own storage would be lost with each new port.
import { z } from 'zod'
import type { Preferences } from '../../common/api/outputs.ts'
import { readUserFile, writeUserFile } from '../files/user-file.ts'

const FILE = 'preferences.json'

export const readPreferences = (): Preferences => readUserFile(FILE, z.record(z.string(), z.unknown())) ?? {}

export function storePreferences(changed: Preferences): void {
  writeUserFile(FILE, { ...readPreferences(), ...changed })
}
