import type { Command } from 'commander'
import type { BuildResult } from '../../common/api/outputs.ts'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { buildVoice } from '../voice/build-voice.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

function workOf({ redone, removed, utterances, fullBecause }: BuildResult): string {
  if (fullBecause) return ''
  return `Redid ${redone} of ${counted(utterances, 'utterance')}${removed > 0 ? `, and removed ${removed}` : ''}.`
}

export function addBuild(program: Command): void {
  program
    .command('build')
    .description('write units.db, a .pho for each utterance, the diphone labels and a report')
    .argument('<project>')
    .requiredOption('--out <voice>', 'the folder to build in')
    .option('--full', 'redo every utterance, and not only those that have changed since the last build there')
    .addOption(jsonOption())
    .action(async (folder: string, options: JsonOption & { out: string; full?: boolean }) => {
      const project = Project.open(folder)
      const report = await runJob(project, (job) =>
        buildVoice(project, options.out, job, { isFull: options.full }),
      )
      printWarnings(report.warnings)
      const parts = [
        `${counted(report.units, 'unit')} of ${counted(report.unitTypes, 'type')}`,
        counted(report.diphones, 'diphone'),
        counted(report.utterances, '.pho file'),
      ]
      printResult(options, report, `Built ${options.out}: ${parts.join(', ')}. ${workOf(report)}`.trim())
    })
}
