import { InvalidArgumentError, Option, type Command } from 'commander'
import type { PruneReport } from '../../common/api/prune.ts'
import {
  AUDIO_ENCODINGS,
  AUDIO_RATES,
  describeFormat,
  ENCODING_NAMES,
  type AudioEncoding,
  type AudioRate,
} from '../../common/audio-format.ts'
import { counted, formatBytes, formatPercent } from '../../common/numbers.ts'
import { PAPER_RATE, PRUNING_METHODS, type PruningMethod } from '../../common/pruning.ts'
import { pruneVoice } from '../prune/prune-voice.ts'
import { selectionOf, withSelectionOptions, type SelectionFlags } from './selection-options.ts'
import { jsonOption, printResult, printWarnings, withProgress, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption, SelectionFlags {
  method: PruningMethod
  rate: number
  out: string
  textFile?: string
  dropOutliers?: boolean
  encoding?: AudioEncoding
  sampleRate?: AudioRate
}

export function parseRate(text: string): number {
  const [, figure, percent] = /^\s*(\d+\.?\d*|\.\d+)\s*(%?)\s*$/.exec(text) ?? []
  const rate = Number(figure) / (percent ? 100 : 1)
  if (!(rate < 1))
    throw new InvalidArgumentError(`Give a share from 0 to below 1, such as ${PAPER_RATE} or 45%.`)
  return rate
}

/** Whole kHz will do, as 11,025 Hz goes by the name of 11 kHz. */
function parseSampleRate(text: string): AudioRate {
  const given = Number(text.replace(/k(hz)?$/i, ''))
  const rate = AUDIO_RATES.find((hz) => {
    const khz = Math.round(hz / 1000)
    return [hz, khz, 1000 * khz].includes(given)
  })
  if (!rate) throw new InvalidArgumentError(`Give one of ${AUDIO_RATES.join(', ')}.`)
  return rate
}

/** The names that Madi shows will do too. */
function parseEncoding(text: string): AudioEncoding {
  const bare = (name: string) => name.toLowerCase().replaceAll('-', '')
  const encoding = AUDIO_ENCODINGS.find((id) => [id, bare(ENCODING_NAMES[id])].includes(bare(text)))
  if (!encoding) throw new InvalidArgumentError(`Give one of ${AUDIO_ENCODINGS.join(', ')}.`)
  return encoding
}

function summaryOf(out: string, report: PruneReport): string {
  const { unitsBefore, unitsAfter, bannedDropped, outliersDropped } = report
  const among = [
    bannedDropped > 0 && counted(bannedDropped, 'banned unit'),
    outliersDropped > 0 && counted(outliersDropped, 'outlier'),
  ].filter(Boolean)
  const removed = `${formatPercent(report.rate)} removed${among.length > 0 ? `, with ${among.join(' and ')}` : ''}`
  return [
    `Wrote ${out}: ${unitsAfter.toLocaleString('en')} of ${counted(unitsBefore, 'unit')} (${removed}).`,
    `${formatBytes(report.bytesAfter)} in place of ${formatBytes(report.bytesBefore)}, as ${describeFormat(report)}.`,
    ...(report.countedSentences > 0
      ? [`Selections were counted on ${counted(report.countedSentences, 'sentence')}.`]
      : []),
  ].join('\n')
}

export function addPrune(program: Command): void {
  const command = program
    .command('prune')
    .description('write a smaller voice, with fewer units or compressed audio')
    .argument('<voice>')
    .addOption(
      new Option('--method <method>', 'how units are chosen').choices(PRUNING_METHODS).default('wvq'),
    )
    .requiredOption('--rate <share>', 'the share of units to remove; 0 only stores the audio anew', parseRate)
    .requiredOption('--out <voice>', 'the folder to write the pruned voice in')
    .option(
      '--text-file <file>',
      'for WVQ, count selections on this Korean text or these phone strings, and not on the corpus',
    )
    .option('--drop-outliers', 'remove units of odd length, pitch, energy or spectrum first')
    .option('--encoding <encoding>', `${AUDIO_ENCODINGS.join(', ')} (default: the voice's)`, parseEncoding)
    .option('--sample-rate <hz>', `${AUDIO_RATES.join(', ')} (default: the voice's)`, parseSampleRate)
  withSelectionOptions(command)
    .addOption(jsonOption())
    .action(async (voice: string, flags: Flags) => {
      const { method, rate, out, textFile, encoding, sampleRate } = flags
      if (out === '') command.error('error: --out needs a folder')
      const request = {
        ...{ voice, method, rate, encoding, sampleRate },
        folder: out,
        text: textFile === undefined ? undefined : { file: textFile },
        dropsOutliers: flags.dropOutliers,
        selection: selectionOf(flags),
      }
      const report = await withProgress((job) => pruneVoice(request, job))
      printWarnings(report.warnings)
      printResult(flags, report, summaryOf(out, report))
    })
}
