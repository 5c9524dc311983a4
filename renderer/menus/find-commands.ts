import { COMMAND_IDS, COMMANDS, type CommandId } from '../app/commands.ts'
import { inBothLanguages } from '../app/i18n.ts'
import { matchTitles } from './title-match.ts'

/** Best match first. Those that match equally well keep the order of `ids`. */
export function findCommands(query: string, ids = COMMAND_IDS): CommandId[] {
  const items = ids.map((id) => ({
    id,
    title: inBothLanguages(COMMANDS[id].title),
    group: inBothLanguages(COMMANDS[id].group),
  }))
  return matchTitles(items, query).map(({ id }) => id)
}
