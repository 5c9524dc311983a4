import type { Command } from 'commander'
import { isProject } from '../corpus/project.ts'
import { openDesktop } from '../desktop/launch.ts'
import { serve } from './serve.ts'

export function addOpen(program: Command): void {
  program
    .argument('[project]', 'open the studio on this project')
    .allowExcessArguments()
    .action(async (folder: string | undefined) => {
      // A mistyped command lands here too, and must not open a window.
      if (folder !== undefined && !isProject(folder))
        program.error(`error: "${folder}" is neither a command nor a Madi project`)
      if (program.args.length > 1) program.error('error: the studio opens one project at a time')
      const outcome = await openDesktop(folder)
      if (outcome.opened) return
      console.error(`${outcome.reason} Serving the studio for a browser instead.`)
      await serve(folder, 0)
    })
}
