import type { Command } from 'commander'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { relink } from '../corpus/relink.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

export function addRelink(program: Command): void {
  program
    .command('relink')
    .description('find moved or renamed recordings by their content')
    .argument('<project>')
    .argument('[paths...]', 'files or folders to look in; with none, it lists what is missing or changed')
    .addOption(jsonOption())
    .action(async (folder: string, paths: string[], options: JsonOption) => {
      const project = Project.open(folder)
      const report = await runJob(project, (job) => relink(project, paths, job))
      const { relinked, lost } = report
      printWarnings(report.warnings)
      const summary = `Relinked ${counted(relinked.length, 'file')}; ${lost.length} missing or changed.`
      printResult(options, report, [...lost.map(({ fault, file }) => `${fault} ${file}`), summary].join('\n'))
      if (paths.length > 0 && lost.length > 0 && relinked.length === 0)
        throw new UserError(
          'None of the lost recordings is there. To take a changed one as it is, import it.',
        )
    })
}
