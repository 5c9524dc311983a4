import { InvalidArgumentError, type Command } from 'commander'
import { lxChoiceSchema, type LxChoice } from '../../common/api/import.ts'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { importCorpus } from '../corpus/import/import-corpus.ts'
import { Project } from '../corpus/project.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

export function parseLx(text: string): LxChoice {
  const { data } = lxChoiceSchema.safeParse(/^\d+$/.test(text) ? Number(text) : text)
  if (!data) throw new InvalidArgumentError('Give a channel counted from 1, "detect" or "none".')
  return data
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('import files or folders of audio, labels and transcripts')
    .argument('<project>', 'made if it is not there')
    .argument('<paths...>')
    .option('--lx <channel>', 'the laryngograph channel, counted from 1, or "none"', parseLx, 'detect')
    .addOption(jsonOption())
    .action(async (folder: string, paths: string[], options: JsonOption & { lx: LxChoice }) => {
      const project = Project.openOrCreate(folder)
      const report = await runJob(project, (job) => importCorpus(project, paths, { lx: options.lx }, job))
      for (const { file, reason } of report.skipped) console.error(`skipped ${file}: ${reason}`)
      printWarnings(report.warnings)
      printResult(
        options,
        report,
        `Imported ${counted(report.imported.length, 'file')}, skipped ${report.skipped.length}.`,
      )
      if (report.imported.length === 0) throw new UserError('Nothing could be imported.')
    })
}
