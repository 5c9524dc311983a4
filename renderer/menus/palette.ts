import { nextTick } from 'vue'
import { runCommand } from '../app/command-queue.ts'
import { COMMAND_IDS, COMMANDS, inGroups, type CommandId } from '../app/commands.ts'
import { shownDialog } from '../app/dialogs.ts'
import { preference } from '../app/preferences.ts'
import { findCommands } from './find-commands.ts'

const RECENT_COUNT = 8

const recent = preference<CommandId[]>('recentCommands', [], Array.isArray)

/** What can run now comes first, and of that, what was run from the palette lately. */
export function paletteCommands(query: string): CommandId[] {
  const all = inGroups(COMMAND_IDS).flatMap(({ ids }) => ids)
  const offered = new Set([...recent.value.filter((id) => all.includes(id)), ...all])
  offered.delete('help.palette')
  const isDisabled = (id: CommandId) => Number(!COMMANDS[id].isEnabled())
  return findCommands(query, [...offered]).sort((a, b) => isDisabled(a) - isDisabled(b))
}

/** The focus goes back first, so the command acts as it would from its key. */
export async function closeAndRun(id: CommandId): Promise<unknown> {
  if (!COMMANDS[id].isEnabled()) return
  if (shownDialog.value === 'palette')
    recent.value = [...new Set([id, ...recent.value])].slice(0, RECENT_COUNT)
  shownDialog.value = null
  await nextTick()
  return runCommand(id)
}
