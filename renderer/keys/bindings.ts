import { COMMANDS, type CommandId } from '../app/commands.ts'
import { showChord } from '../app/keys.ts'

/** The command's first key as users read it, or '' if it has none. */
export function keyHint(id: CommandId): string {
  const chord = COMMANDS[id].keys?.[0]
  return chord ? showChord(chord) : ''
}
