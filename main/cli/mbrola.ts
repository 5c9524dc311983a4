import type { Command } from 'commander'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { writeAndRemember } from '../mbrola/last-voice.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

export function addMbrola(program: Command): void {
  program
    .command('mbrola')
    .description('write a voice file that MBROLA plays')
    .argument('<project>')
    .requiredOption('--out <file>', 'the voice file to write')
    .option('--borrow-all', 'let similar diphones stand in for every missing pair of phones')
    .addOption(jsonOption())
    .action(async (folder: string, options: JsonOption & { out: string; borrowAll?: boolean }) => {
      const project = Project.open(folder)
      const report = await runJob(project, (job) =>
        writeAndRemember(project, options.out, job, { borrowsAll: options.borrowAll }),
      )
      printWarnings(report.warnings)
      const { diphones, borrowed, pitchHz } = report
      printResult(
        options,
        report,
        `Wrote ${options.out}: ${counted(diphones, 'diphone')} and ${borrowed} borrowed, at ${Math.round(pitchHz)} Hz.`,
      )
    })
}
