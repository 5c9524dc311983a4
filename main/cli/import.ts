import { InvalidArgumentError, Option, type Command } from 'commander'
import {
  lxChoiceSchema,
  timeScaleSchema,
  type ImportOptions,
  type ImportReport,
  type LxChoice,
  type TimeScale,
} from '../../common/api/import.ts'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { DRAFTED } from '../../common/phone-set.ts'
import { isSampleRate, SAMPLE_RATES } from '../audio/limits.ts'
import { importCorpus } from '../corpus/import/import-corpus.ts'
import { Project } from '../corpus/project.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

export function parseLx(text: string): LxChoice {
  const { data } = lxChoiceSchema.safeParse(/^\d+$/.test(text) ? Number(text) : text)
  if (!data) throw new InvalidArgumentError('Give a channel counted from 1, "detect" or "none".')
  return data
}

export function parseRate(text: string): number {
  if (!isSampleRate(Number(text))) throw new InvalidArgumentError(`Give a whole rate from ${SAMPLE_RATES}.`)
  return Number(text)
}

export const rawRateOption = (): Option =>
  new Option('--raw-rate <hz>', 'the sampling rate of .raw and .pcm files, which have no header').argParser(
    parseRate,
  )

const parseTier = (text: string) => (/^[1-9]\d*$/.test(text) ? Number(text) : text)

function parseTimeScale(text: string): TimeScale {
  const [numerator, denominator = 1, ...more] = text.split('/').map(Number)
  const { data } = timeScaleSchema.safeParse({ numerator, denominator })
  if (!data || more.length > 0)
    throw new InvalidArgumentError('Give a number above 0, or a fraction such as 16000/22050.')
  return data
}

interface Flags extends JsonOption {
  lx: LxChoice
  rawRate?: number
  phoneTier?: string | number
  wordTier?: string | number
  breakTier?: string | number
  timeScale?: TimeScale
}

function optionsOf({ lx, rawRate, phoneTier, wordTier, breakTier, timeScale }: Flags): ImportOptions {
  const choices = Object.entries({ phones: phoneTier, words: wordTier, breaks: breakTier }).filter(
    ([, tier]) => tier,
  )
  return {
    lx,
    rawRateHz: rawRate,
    timeScale,
    tiers: choices.length > 0 ? Object.fromEntries(choices) : undefined,
  }
}

function summaryOf({ imported, skipped, phoneSet }: ImportReport): string {
  const symbols = phoneSet && phoneSet !== DRAFTED ? ` The phone set is ${phoneSet}.` : ''
  return `Imported ${counted(imported.length, 'file')}, skipped ${skipped.length}.${symbols}`
}

export function addImport(program: Command): void {
  program
    .command('import')
    .description('import files or folders of audio, labels and transcripts')
    .argument('<project>', 'made if it is not there')
    .argument('<paths...>')
    .option('--lx <channel>', 'the laryngograph channel, counted from 1, or "none"', parseLx, 'detect')
    .addOption(rawRateOption())
    .option(
      '--phone-tier <tier>',
      'the tier that holds the phones: its name, its number from 1, "none" or "detect"',
      parseTier,
    )
    .option('--word-tier <tier>', 'the same for the words', parseTier)
    .option('--break-tier <tier>', 'the same for break levels from 0 to 4', parseTier)
    .option('--time-scale <factor>', 'multiplies the times of the labels, as in 16000/22050', parseTimeScale)
    .addOption(jsonOption())
    .action(async (folder: string, paths: string[], options: Flags) => {
      const project = Project.openOrCreate(folder)
      const report = await runJob(project, (job) => importCorpus(project, paths, optionsOf(options), job))
      for (const { file, reason } of report.skipped) console.error(`skipped ${file}: ${reason}`)
      printWarnings(report.warnings)
      printResult(options, report, summaryOf(report))
      if (report.imported.length === 0) throw new UserError('Nothing could be imported.')
    })
}
