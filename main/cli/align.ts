import type { Command } from 'commander'
import type { AlignReport } from '../../common/api/align.ts'
import { UserError } from '../../common/errors.ts'
import { counted } from '../../common/numbers.ts'
import { alignCorpus } from '../align/align-corpus.ts'
import { Project } from '../corpus/project.ts'
import { findUtteranceId, listUtterances } from '../corpus/utterances.ts'
import { Warnings } from '../corpus/warnings.ts'
import { importDictionary } from '../lexicon/import-dictionary.ts'
import { lexiconState } from '../lexicon/listing.ts'
import { EXIT_FAILED, jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

interface Options extends JsonOption {
  fromScratch?: boolean
  fromText?: boolean
  dictionary?: string
  only?: string[]
  unlabelled?: boolean
  force?: boolean
}

function chosenIds(project: Project, { only, unlabelled }: Options): number[] | undefined {
  const named = only?.map((stem) => {
    const id = findUtteranceId(project, stem.normalize('NFC'))
    if (id === undefined) throw new UserError(`The project has no utterance called ${stem}.`)
    return id
  })
  if (!unlabelled) return named
  return listUtterances(project).flatMap(({ id, phones }) =>
    phones === 0 && (named?.includes(id) ?? true) ? id : [],
  )
}

function faultLines({ failed, doubtful }: AlignReport): string[] {
  const lines = new Warnings()
  for (const { utterance, reason } of failed) lines.add(`Not aligned. ${reason}`, utterance)
  for (const { utterance, reason } of doubtful) lines.add(reason, utterance)
  return lines.lines()
}

function summaryOf({ utterances, aligned, done, failed, doubtful, anchors }: AlignReport): string {
  return [
    `Aligned ${aligned.toLocaleString('en')} of ${counted(utterances, 'utterance')}.`,
    failed.length > 0 && `Not aligned: ${failed.length}.`,
    doubtful.length > 0 && `Doubtful: ${doubtful.length}.`,
    done > 0 && `Done, and left as they are: ${done}.`,
    anchors > 0 && `Corrected boundaries kept: ${anchors}.`,
  ]
    .filter(Boolean)
    .join(' ')
}

export function addAlign(program: Command): void {
  program
    .command('align')
    .description('train on the corpus and align it; corrected boundaries stay')
    .argument('<project>')
    .option('--from-scratch', 'ignore imported times, and keep their phone strings')
    .option('--from-text', 'make the phones from the transcripts, in place of uncorrected imported ones')
    .option('--dictionary <file>', 'import a pronouncing dictionary into the lexicon first')
    .option('--only <stem...>', 'change only these utterances')
    .option('--unlabelled', 'change only the utterances that have no timed phones')
    .option('--force', 'align an utterance even if it does not match its transcript')
    .addOption(jsonOption())
    .action(async (folder: string, options: Options) => {
      const project = Project.open(folder)
      const { fromScratch, fromText, force: forces } = options
      const printed = new Set<string>()
      const warnOnce = (warnings: string[]) =>
        printWarnings(warnings.filter((warning) => !printed.has(warning) && printed.add(warning)))
      const report = await runJob(project, async (job) => {
        const ids = chosenIds(project, options)
        if (options.dictionary) warnOnce((await importDictionary(project, options.dictionary, job)).warnings)
        return alignCorpus(project, { fromScratch, fromText, forces, ids }, job).catch((error: unknown) => {
          // The lexicon may be why no word could be said.
          if (!job.signal.aborted) warnOnce(lexiconState(project).warnings)
          throw error
        })
      })
      warnOnce([...faultLines(report), ...report.warnings])
      printResult(options, report, summaryOf(report))
      if (report.aligned === 0 && report.failed.length > 0) process.exitCode = EXIT_FAILED
    })
}
