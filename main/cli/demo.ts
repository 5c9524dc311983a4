import type { Command } from 'commander'
import { importDemo } from '../corpus/demo.ts'
import { Project } from '../corpus/project.ts'
import { corpusTotals } from '../corpus/utterances.ts'
import { jsonOption, printResult, runJob, type JsonOption } from './terminal.ts'

export function addDemo(program: Command): void {
  program
    .command('demo')
    .description('make a project of synthetic Korean speech, with a few label errors to find')
    .argument('<project>')
    .addOption(jsonOption())
    .action(async (folder: string, options: JsonOption) => {
      const project = Project.openOrCreate(folder)
      const totals = await runJob(project, (job) =>
        importDemo(project, job).then(() => corpusTotals(project)),
      )
      printResult(
        options,
        totals,
        `Made the synthetic demo in ${project.folder}: ${totals.utterances} utterances.`,
      )
    })
}
