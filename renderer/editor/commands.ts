import { EDIT_COMMANDS } from './commands/edit.ts'
import { MOVE_COMMANDS } from './commands/move.ts'
import { PLAY_COMMANDS } from './commands/play.ts'
import { SELECT_COMMANDS } from './commands/select.ts'
import { VIEW_COMMANDS } from './commands/view.ts'

export { inEditor } from './commands/when.ts'

export const EDITOR_COMMANDS = {
  ...PLAY_COMMANDS,
  ...VIEW_COMMANDS,
  ...SELECT_COMMANDS,
  ...MOVE_COMMANDS,
  ...EDIT_COMMANDS,
}
