import { Option, type Command } from 'commander'
import type { Coverage } from '../../common/api/speak.ts'
import { counted, sum } from '../../common/numbers.ts'
import { writeCsvTable } from '../labels/csv-writer.ts'
import { coverageOf, missingTable } from '../speak/coverage.ts'
import { jsonOption, printResult, printWarnings, withProgress, type JsonOption } from './terminal.ts'

const SHOWN_MISSING = 20

interface Flags extends JsonOption {
  textFile?: string
  csv?: boolean
}

function summaryOf({ sentences, phones, triphones, missing, lackingPhones }: Coverage): string {
  const [allPhones, allTriphones] = [sum(Object.values(phones)), sum(Object.values(triphones))]
  const share = (count: number, all: number) => `${((100 * count) / all).toFixed(1)}%`.padStart(11)
  return [
    `${counted(sentences, 'sentence')}, ${counted(allPhones, 'phone')}, ${counted(allTriphones, 'triphone')}`,
    `${'match'.padEnd(8)}${'phones'.padStart(11)}${'triphones'.padStart(11)}`,
    ...(Object.keys(phones) as (keyof typeof phones)[]).map(
      (match) => match.padEnd(8) + share(phones[match], allPhones) + share(triphones[match], allTriphones),
    ),
    ...(lackingPhones.length > 0 ? [`The voice lacks: ${lackingPhones.join(' ')}`] : []),
    ...(missing.length > 0 ? ['', 'Commonest missing triphones:'] : []),
    ...missing
      .slice(0, SHOWN_MISSING)
      .map(
        ({ count, name, match, example }) =>
          `${String(count).padStart(7)}  ${name.padEnd(14)} ${match.padEnd(8)} ${example}`,
      ),
  ].join('\n')
}

export function addCoverage(program: Command): void {
  const command = program
    .command('coverage')
    .description("count a text's exact, similar and broad matches in a voice, and list what it lacks most")
    .argument('<voice>')
    .argument('[text]', 'Korean text, or phone symbols with spaces between them')
    .option('--text-file <file>', 'lines of either')
    .addOption(new Option('--csv', 'print all the missing triphones as CSV').conflicts('json'))
    .addOption(jsonOption())
    .action(async (voice: string, text: string | undefined, flags: Flags) => {
      if ((text === undefined) === (flags.textFile === undefined))
        command.error('error: give either text or --text-file')
      const source = text === undefined ? { file: flags.textFile! } : { text }
      const coverage = await withProgress((job) => coverageOf(voice, source, job))
      printWarnings(coverage.warnings)
      if (flags.csv) process.stdout.write(writeCsvTable(missingTable(coverage.missing)))
      else printResult(flags, coverage, summaryOf(coverage))
    })
}
