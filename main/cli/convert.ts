import { Option, type Command } from 'commander'
import { CONVERT_FORMATS, convertLabels, type ConvertFormat } from '../export/convert-labels.ts'
import { printWarnings } from './terminal.ts'

export function addConvert(program: Command): void {
  program
    .command('convert')
    .description('print one label file in another format, with no project and no clean-up')
    .argument('<file>')
    .addOption(new Option('--to <format>').choices(CONVERT_FORMATS).makeOptionMandatory())
    .action(async (file: string, { to }: { to: ConvertFormat }) => {
      const { text, notes } = await convertLabels(file, to)
      printWarnings(notes)
      process.stdout.write(text)
    })
}
