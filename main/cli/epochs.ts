import { Option, type Command } from 'commander'
import { findEpochs, type EpochOptions } from '../glottis/epochs.ts'
import { parseLx, rawRateOption } from './import.ts'
import { jsonOption, withProgress, type JsonOption } from './terminal.ts'

export function addEpochs(program: Command): void {
  program
    .command('epochs')
    .description('print the glottal closures of a recording, in seconds')
    .argument('<file>')
    .option('--lx <channel>', 'the laryngograph channel, counted from 1, or "none"', parseLx, 'detect')
    .addOption(new Option('--lx-file <file>', 'a separate recording of the laryngograph').conflicts('lx'))
    .option('--at-microphone', 'add the delay from the laryngograph to the microphone')
    .addOption(rawRateOption())
    .addOption(jsonOption())
    .action(async (file: string, options: JsonOption & EpochOptions & { rawRate?: number }) => {
      const { notes, ...epochs } = await withProgress((job) =>
        findEpochs(file, { ...options, rawRateHz: options.rawRate }, job),
      )
      for (const note of notes) console.error(note)
      const lines = options.json ? [JSON.stringify(epochs)] : epochs.closures.map((time) => time.toFixed(6))
      process.stdout.write(lines.map((line) => `${line}\n`).join(''))
    })
}
