import { Option, type Command } from 'commander'
import {
  LEXICON_FORMATS,
  type DictionaryReport,
  type LexiconFormat,
  type LexiconState,
  type MissingWord,
} from '../../common/api/lexicon.ts'
import { counted } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import type { Job } from '../jobs/job.ts'
import { exportLexicon } from '../lexicon/export-lexicon.ts'
import { importDictionary } from '../lexicon/import-dictionary.ts'
import { lexiconState } from '../lexicon/listing.ts'
import { missingWords } from '../lexicon/missing-words.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption {
  import?: string
  export?: string
  format?: LexiconFormat
  corpus?: boolean
  missing?: boolean
}

function importSummary({ file, added, changed, unchanged, skippedLines }: DictionaryReport): string {
  const skipped = skippedLines > 0 ? ` Left out ${counted(skippedLines, 'line')}.` : ''
  return `Added ${counted(added, 'word')} from ${file}, changed ${changed}, left ${unchanged} as they were.${skipped}`
}

const stateSummary = ({ exceptions, words }: LexiconState) =>
  `The lexicon has ${counted(exceptions, 'exception')} in Hangul and ${counted(words, 'word')} in phones.`

const missingLine = ({ word, count, utterances }: MissingWord) =>
  [word, count, utterances.map(({ stem }) => stem).join(' ')].join('\t')

/** In this order, so that one call can import a dictionary and list what it lacks. */
async function carryOut(project: Project, flags: Flags, job: Job) {
  const imported = flags.import === undefined ? undefined : await importDictionary(project, flags.import, job)
  const format = flags.format ?? (/\.xml$/i.test(flags.export ?? '') ? 'xml' : 'tsv')
  const exported =
    flags.export === undefined
      ? undefined
      : await exportLexicon(project, flags.export, { format, withCorpus: flags.corpus ?? false }, job)
  const missing = flags.missing ? await missingWords(project, job) : undefined
  return { state: lexiconState(project), imported, exported, missing }
}

async function run(folder: string, flags: Flags, command: Command): Promise<void> {
  if (flags.export === undefined && (flags.format || flags.corpus))
    command.error('error: --format and --corpus go with --export <file>')
  const project = flags.import === undefined ? Project.open(folder) : Project.openOrCreate(folder)
  const { state, imported, exported, missing } = await runJob(project, (job) => carryOut(project, flags, job))
  const warnings = [...(imported ?? state).warnings, ...(exported?.warnings ?? [])]
  printWarnings(warnings)

  const summary = [
    imported && importSummary(imported),
    exported && `Wrote ${counted(exported.words, 'word')} to ${exported.file}.`,
    stateSummary(state),
    missing && `Missing from it: ${counted(missing.length, 'word')} of the corpus.`,
  ].filter(Boolean)
  if (missing && !flags.json) {
    // The list alone goes to stdout, for another program to read.
    console.error(summary.join('\n'))
    process.stdout.write(missing.map((word) => `${missingLine(word)}\n`).join(''))
    return
  }
  const named = missing?.map((word) => ({ ...word, utterances: word.utterances.map(({ stem }) => stem) }))
  printResult(flags, { ...state, warnings, imported, exported, missing: named }, summary.join('\n'))
}

export function addLexicon(program: Command): void {
  program
    .command('lexicon')
    .description("import, export or check the project's dictionary and its Korean exceptions")
    .argument('<project>')
    .option('--import <file>', 'a dictionary: plain, CMUdict, MFA, Kaldi, HTK, Festival, or Hangul pairs')
    .option('--export <file>', 'write the lexicon to this file')
    .addOption(
      new Option('--format <format>', 'of the export; "xml" is the structure of Korean syllables').choices(
        LEXICON_FORMATS,
      ),
    )
    .option('--corpus', 'export the Korean words of the corpus too, as the rules say them')
    .option('--missing', 'list the words of the corpus that nothing can say, the commonest first')
    .addOption(jsonOption())
    .action(run)
}
