import { Option, type Command } from 'commander'
import type { PhoCheck, PhoOptions } from '../../common/api/copying.ts'
import { EXPORT_FORMATS, PHO_SYMBOLS, type ExportFormat } from '../../common/api/export-formats.ts'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { exportCorpus } from '../export/export-corpus.ts'
import { describeMissing } from '../mbrola/check-pho.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption, PhoOptions {
  format: ExportFormat
  out: string
  borrowAll?: boolean
}

const describeCheck = ({ symbols, playable, fallbacks, missing }: PhoCheck) =>
  ` The voice can say ${playable} of them${symbols ? `, in ${symbols} symbols,` : ''} and lacks ${counted(missing.length, 'diphone')}.` +
  (fallbacks > 0 ? ` ${counted(fallbacks, 'voiced onset')} fell back to the plain one.` : '')

export function addExport(program: Command): void {
  program
    .command('export')
    .description('write the corrected labels in another format')
    .argument('<project>')
    .addOption(new Option('--format <format>').choices(EXPORT_FORMATS).makeOptionMandatory())
    .requiredOption('--out <folder>', 'the folder to write in')
    .addOption(new Option('--symbols <set>', 'pho: write these Korean symbols').choices(PHO_SYMBOLS))
    .option('--voice <file>', "pho: check the files against this MBROLA voice's diphones")
    .option('--borrow-all', 'mbrolator: let similar diphones stand in for every missing pair of phones')
    .addOption(jsonOption())
    .action(async (folder: string, options: Flags, command: Command) => {
      const { format, out, symbols, voice, borrowAll: borrowsAll } = options
      if (format !== 'pho' && (symbols ?? voice) !== undefined)
        return command.error('error: --symbols and --voice need --format pho')
      if (format !== 'mbrolator' && borrowsAll)
        return command.error('error: --borrow-all needs --format mbrolator')
      const project = Project.open(folder)
      const report = await runJob(project, (job) =>
        exportCorpus(project, format, out, job, { symbols, voice, borrowsAll }),
      )
      const { files, warnings, check } = report
      printWarnings([...warnings, ...describeMissing(check?.missing ?? [])])
      printResult(
        options,
        report,
        `Wrote ${counted(files, 'file')} in ${out}.${check ? describeCheck(check) : ''}`,
      )
    })
}
