import { useEditor } from '../editor/editor.ts'
import { COMMANDS, type Command, type CommandId } from './commands.ts'

let busy: Promise<unknown> | undefined

/** Whether a command is still fetching the labels that the next would act on. */
export const isBusy = (): boolean => busy !== undefined

function run(candidates: Command[]): unknown {
  // What is being typed belongs to the labels as they are now.
  useEditor().finishRelabel(true)
  return candidates.find((command) => command.isEnabled())?.run()
}

/** Runs the first of the commands that is enabled when its turn comes, so no quick key is lost or misapplied. */
export function runFirstEnabled(candidates: Command[]): unknown {
  const result = busy ? busy.then(() => run(candidates)) : run(candidates)
  if (busy || candidates.some((command) => command.reloads)) {
    const turn: Promise<unknown> = Promise.resolve(result)
      .catch(() => undefined)
      .then(useEditor().loaded)
      .then(() => busy === turn && (busy = undefined))
    busy = turn
  }
  return result
}

export const runCommand = (id: CommandId): unknown => runFirstEnabled([COMMANDS[id]])
