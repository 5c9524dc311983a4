import type { Command } from 'commander'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { corpusTotals } from '../corpus/utterances.ts'
import { jsonOption, printResult, type JsonOption } from './terminal.ts'

export function addInfo(program: Command): void {
  program
    .command('info')
    .description("count a project's utterances, seconds and phones")
    .argument('<project>')
    .addOption(jsonOption())
    .action((folder: string, options: JsonOption) => {
      const project = Project.open(folder)
      const totals = corpusTotals(project)
      project.close()
      const minutes = (totals.seconds / 60).toFixed(1)
      printResult(
        options,
        totals,
        `${counted(totals.utterances, 'utterance')}, ${minutes} minutes, ${counted(totals.phones, 'phone')}`,
      )
    })
}
