import { homedir } from 'node:os'
import { join } from 'node:path'

/** Where Madi keeps what belongs to no project: the list of recent ones, and the demo. */
export function userFolder(): string {
  return process.env.MADI_HOME || join(homedir(), '.madi')
}
