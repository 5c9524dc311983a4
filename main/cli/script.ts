import { InvalidArgumentError, Option, type Command } from 'commander'
import type { Script } from '../../common/api/script.ts'
import { counted, formatPercent } from '../../common/numbers.ts'
import {
  DEFAULT_SCRIPT_OPTIONS as DEFAULTS,
  MOST_FUNCTION_WEIGHT,
  MOST_SCRIPT_SENTENCES,
  MOST_SENTENCE_WORDS,
  SCRIPT_UNITS,
  type ScriptOptions,
} from '../../common/script.ts'
import { Project } from '../corpus/project.ts'
import { chooseScript } from '../script/choose-script.ts'
import { linesOfSource } from '../speak/read-input.ts'
import { jsonOption, printWarnings, withProgress, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption, Omit<ScriptOptions, 'isPerPhone' | 'isHangulOnly'> {
  perPhone?: boolean
  hangulOnly?: boolean
  project?: string
  exclude?: string
}

const wholeUpTo = (most: number) => (text: string) => {
  if (!/^\d+$/.test(text) || Number(text) < 1 || Number(text) > most)
    throw new InvalidArgumentError(`Give a whole number from 1 to ${most}.`)
  return Number(text)
}

function parseWeight(text: string): number {
  if (!(Number(text) >= 1 && Number(text) <= MOST_FUNCTION_WEIGHT))
    throw new InvalidArgumentError(`Give a weight from 1, which favours nothing, to ${MOST_FUNCTION_WEIGHT}.`)
  return Number(text)
}

function summaryOf(script: Script): string {
  const { unit, covered, coveredBefore, textUnits } = script
  const random = script.randomCurve.at(-1)!
  const count = (value: number) => value.toLocaleString('en')
  return [
    `Chose ${count(script.sentences.length)} of ${counted(script.candidates, 'sentence')}: ${counted(script.words, 'word')}, ${counted(script.phones, 'phone')}.`,
    `Covered: ${count(covered)} of the text's ${counted(textUnits, unit)} (${formatPercent(covered / textUnits)}), and ${formatPercent(script.runningCoverage)} of its running ${unit}s.`,
    ...(coveredBefore > 0 ? [`The corpus had ${count(coveredBefore)} of them.`] : []),
    `Random choice needs ${counted(random.sentences, 'sentence')} and ${counted(Math.round(random.phones), 'phone')} for as many.`,
  ].join('\n')
}

export function addScript(program: Command): void {
  const words = wholeUpTo(MOST_SENTENCE_WORDS)
  const command = program
    .command('script')
    .description(
      'choose the sentences of a Korean text that cover most triphones or diphones, and print them',
    )
    .argument('<textfile>')
    .option('--sentences <count>', 'the most to choose', wholeUpTo(MOST_SCRIPT_SENTENCES), DEFAULTS.sentences)
    .addOption(new Option('--unit <unit>', 'what to cover').choices(SCRIPT_UNITS).default(DEFAULTS.unit))
    .option('--min-words <count>', 'the fewest words in a sentence', words, DEFAULTS.minWords)
    .option('--max-words <count>', 'the most words in a sentence', words, DEFAULTS.maxWords)
    .option(
      '--function-weight <weight>',
      'the worth of a new unit in a particle or an ending',
      parseWeight,
      DEFAULTS.functionWeight,
    )
    .option('--per-phone', 'aim at the least to read, and not at the fewest sentences')
    .option('--hangul-only', 'leave out sentences with digits or other letters')
    .option('--exclude <file>', 'never choose the sentences of this file')
    .option(
      '--project <project>',
      "start from what this project's corpus has, and use its symbols and lexicon",
    )
    .addOption(jsonOption())
    .action(async (file: string, flags: Flags) => {
      const { json, perPhone = false, hangulOnly = false, exclude, project: folder, ...options } = flags
      if (options.minWords > options.maxWords)
        command.error(`error: --min-words ${options.minWords} is above --max-words ${options.maxWords}`)
      const struck = exclude === undefined ? [] : (await linesOfSource({ file: exclude })).lines
      const project = folder === undefined ? undefined : Project.open(folder)
      const request = {
        ...options,
        source: { file },
        isPerPhone: perPhone,
        isHangulOnly: hangulOnly,
        startsFromCorpus: true,
        struck,
      }
      const script = await withProgress((job) => chooseScript(request, project, job)).finally(() =>
        project?.close(),
      )
      printWarnings(script.warnings)
      if (json) return console.log(JSON.stringify(script))
      for (const { text } of script.sentences) console.log(text)
      console.error(summaryOf(script))
    })
}
