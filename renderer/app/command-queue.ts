import { useEditor } from '../editor/editor.ts'
import type { Command } from './command.ts'
import { COMMANDS, type CommandId } from './commands.ts'
import { useNotices } from './notices.ts'

let busy: Promise<unknown> | undefined

/** Whether a command is still fetching the labels that the next would act on. */
export const isBusy = (): boolean => busy !== undefined

function run(command: Command): unknown {
  // What is being typed belongs to the labels as they are now.
  useEditor().finishRelabel(true)
  return command.isEnabled() ? command.run() : undefined
}

/** Runs the command if it is enabled when its turn comes, so no quick key is lost or misapplied. */
export function runInTurn(command: Command): unknown {
  if (command.runsAtOnce) return run(command)
  const result = busy ? busy.then(() => run(command)) : run(command)
  if (busy || command.reloads) {
    const turn: Promise<unknown> = Promise.resolve(result)
      // Caught here, a failure would no longer reach the page's own handler.
      .catch(useNotices().fail)
      .then(useEditor().loaded)
      .then(() => busy === turn && (busy = undefined))
    busy = turn
  }
  return result
}

export const runCommand = (id: CommandId): unknown => runInTurn(COMMANDS[id])
