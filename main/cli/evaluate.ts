import type { Command } from 'commander'
import { DEFAULT_RATES } from '../../common/pruning.ts'
import { Project } from '../corpus/project.ts'
import { evaluateProject } from '../prune/evaluate-project.ts'
import { summaryOf } from '../prune/summary.ts'
import { parseRate } from './prune.ts'
import { selectionOf, withSelectionOptions, type SelectionFlags } from './selection-options.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption, SelectionFlags {
  rates?: number[]
  textFile?: string
  dropOutliers?: boolean
}

const parseRates = (text: string) => text.split(',').map(parseRate)

export function addEvaluate(program: Command): void {
  withSelectionOptions(program.command('evaluate'))
    .description('measure the distortion of held-out sentences after pruning by Limit, VQ and WVQ')
    .argument('<project>')
    .option(
      '--rates <rate,...>',
      `the shares of units to remove (default: ${DEFAULT_RATES.join()})`,
      parseRates,
    )
    .option(
      '--text-file <file>',
      'count selections on this Korean text or these phone strings, and not on the corpus',
    )
    .option('--drop-outliers', 'remove outliers first, whatever the method')
    .addOption(jsonOption())
    .action(async (folder: string, flags: Flags) => {
      const project = Project.open(folder)
      const options = {
        rates: flags.rates,
        text: flags.textFile === undefined ? undefined : { file: flags.textFile },
        dropsOutliers: flags.dropOutliers,
        selection: selectionOf(flags),
      }
      const evaluation = await runJob(project, (job) => evaluateProject(project, options, job))
      printWarnings(evaluation.warnings)
      printResult(flags, evaluation, summaryOf(evaluation))
    })
}
