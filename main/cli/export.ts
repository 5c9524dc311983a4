import { Option, type Command } from 'commander'
import { EXPORT_FORMATS, type ExportFormat } from '../../common/api/export-formats.ts'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { exportCorpus } from '../export/export-corpus.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write the corrected labels in another format')
    .argument('<project>')
    .addOption(new Option('--format <format>').choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption('--out <folder>', 'the folder to write in')
    .addOption(jsonOption())
    .action(async (folder: string, options: JsonOption & { format: ExportFormat; out: string }) => {
      const project = Project.open(folder)
      const report = await runJob(project, (job) => exportCorpus(project, options.format, options.out, job))
      printWarnings(report.warnings)
      printResult(options, report, `Wrote ${counted(report.files, 'file')} in ${options.out}.`)
    })
}
