import { Option, type Command } from 'commander'
import { convertLabels } from '../export/convert-labels.ts'
import { CONVERT_FORMATS, type ConvertFormat } from '../export/converters.ts'
import { parseRate } from './import.ts'
import { printWarnings } from './terminal.ts'

interface Flags {
  to: ConvertFormat
  utterance?: string
  tier?: string
  rate?: number
}

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('print one label file in another format, with no project and no clean-up')
    .argument('<file>')
    .addOption(new Option('--to <format>').choices(CONVERT_FORMATS).makeOptionMandatory())
    .option('--utterance <stem>', 'the one to take from a file of many')
    .option('--tier <name>', 'the only tier to write')
    .option('--rate <hz>', 'the sampling rate, for a file that counts in samples', parseRate)
    .action(async (file: string, { to, utterance, tier, rate }: Flags) => {
      const { text, notes } = await convertLabels(file, to, { utterance, tier, rateHz: rate })
      printWarnings(notes)
      process.stdout.write(text)
    })
}
