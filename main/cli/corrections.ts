import type { Command } from 'commander'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { exportCorrections } from '../team/export-corrections.ts'
import { jsonOption, printResult, runJob, type JsonOption } from './terminal.ts'

export function addCorrections(program: Command): void {
  program
    .command('corrections')
    .description('write the corrections to one file, for merging into another copy of the project')
    .argument('<project>')
    .requiredOption('--out <file>', 'the file to write')
    .option('--author <name>', "only this person's corrections")
    .addOption(jsonOption())
    .action(async (folder: string, options: JsonOption & { out: string; author?: string }) => {
      const project = Project.open(folder)
      const report = await runJob(project, (job) =>
        exportCorrections(project, options.out, options.author, job),
      )
      const extent = counted(report.utterances, 'utterance')
      printResult(
        options,
        report,
        `Wrote the corrections of ${extent} by ${report.authors.join(', ')} to ${options.out}.`,
      )
    })
}
