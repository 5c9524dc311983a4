import { InvalidArgumentError, type Command } from 'commander'
import type { Evaluation } from '../../common/api/evaluation.ts'
import { counted } from '../../common/numbers.ts'
import { DEFAULT_RATES, METHOD_NAMES } from '../../common/pruning.ts'
import { Project } from '../corpus/project.ts'
import { evaluateProject } from '../prune/evaluate-project.ts'
import { selectionOf, withSelectionOptions, type SelectionFlags } from './selection-options.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption, SelectionFlags {
  rates?: number[]
  textFile?: string
  dropOutliers?: boolean
}

const COLUMN_WIDTHS = [7, 18, 16, 16, 12]

function parseRates(text: string): number[] {
  const rates = text.split(',').map((rate) => (rate.trim() ? Number(rate) : NaN))
  if (!rates.every((rate) => rate >= 0 && rate < 1))
    throw new InvalidArgumentError('Give shares from 0 to below 1, such as 0.3,0.45.')
  return rates
}

function summaryOf({
  rows,
  testStems,
  joins,
  units,
  triphones,
  unseen,
  countedOn,
  countedSentences,
}: Evaluation): string {
  const percent = (share: number) => (100 * share).toFixed(1)
  const line = (name: string, ...cells: string[]) =>
    name.padEnd(6) + cells.map((cell, at) => cell.padStart(COLUMN_WIDTHS[at]!)).join('')
  const unpruned = rows[0]!.cepstrum
  return [
    `${counted(units, 'unit')} of ${counted(triphones, 'triphone')}. Selections counted on ${counted(countedSentences, 'sentence')} of the ${countedOn}.`,
    `${counted(testStems.length, 'test sentence')} with ${counted(joins, 'join')}; ${percent(unseen)}% of their phones have an unseen triphone.`,
    'Means for each join, ± a standard error:',
    '',
    line('method', 'rate', 'cepstrum', 'rise (%)', 'pitch (Hz)', 'free joins'),
    ...rows.map((row) =>
      line(
        METHOD_NAMES[row.method],
        `${percent(row.rate)}%`,
        `${row.cepstrum.toFixed(4)} ± ${row.cepstrumError.toFixed(4)}`,
        row.method === 'none' || unpruned === 0
          ? ''
          : `${percent(row.cepstrum / unpruned - 1)} ± ${percent(row.cepstrumRiseError / unpruned)}`,
        `${row.pitch.toFixed(2)} ± ${row.pitchError.toFixed(2)}`,
        `${percent(row.freeJoins)}%`,
      ),
    ),
  ].join('\n')
}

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
