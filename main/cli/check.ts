import { InvalidArgumentError, type Command } from 'commander'
import type { Findings } from '../../common/api/suspects.ts'
import { UserError } from '../../common/errors.ts'
import { counted, roundTo } from '../../common/numbers.ts'
import { Project } from '../corpus/project.ts'
import { listUtterances } from '../corpus/utterances.ts'
import { explain, isDiskRefusal } from '../files/explain.ts'
import type { Job } from '../jobs/job.ts'
import { checkCorpus } from '../review/check-corpus.ts'
import { storeQueue } from '../review/queue/store-queue.ts'
import { jsonOption, printResult, printWarnings, runJob, type JsonOption } from './terminal.ts'

const TABLE_ROWS = 50
/** Finer than a sample at any rate. */
const TIME_DECIMALS = 6
const SCORE_DECIMALS = 6

export type CheckReport = ReturnType<typeof reportOf>

function parseTop(text: string): number {
  if (!/^\d+$/.test(text)) throw new InvalidArgumentError('Give a whole number, as in --top 100.')
  return Number(text)
}

function reportOf(project: Project, { suspects, faults, warnings }: Findings, top: number) {
  const rows = new Map(listUtterances(project).map((row) => [row.id, row]))
  const stemOf = (id: number) => rows.get(id)!.stem
  const timeOf = (id: number, sample: number) => roundTo(sample / rows.get(id)!.sampleRate, TIME_DECIMALS)
  return {
    suspects: suspects.slice(0, top).map(({ utteranceId, sample, left, right, score, reasons }) => ({
      utterance: stemOf(utteranceId),
      time: timeOf(utteranceId, sample),
      left,
      right,
      score: roundTo(score, SCORE_DECIMALS),
      reasons: reasons.map(({ text }) => text),
    })),
    boundaries: suspects.length,
    faults: faults.map(({ utteranceId, kind, text, sample }) => ({
      utterance: stemOf(utteranceId),
      kind,
      reason: text,
      time: sample === undefined ? undefined : timeOf(utteranceId, sample),
    })),
    warnings,
  }
}

/** The findings are printed even if they cannot become the studio's queue. */
async function checkAndStore(project: Project, job: Job): Promise<Findings> {
  const findings = await checkCorpus(project, job)
  try {
    await storeQueue(project, findings, job)
  } catch (error) {
    if (!(error instanceof UserError) && !isDiskRefusal(error)) throw error
    findings.warnings.push(`The studio's queue was not renewed. ${explain(error)}`)
  }
  return findings
}

function tableOf(suspects: CheckReport['suspects']): string[] {
  const rows = [
    ['Score', 'Utterance', 'Seconds', 'Join', 'Why'],
    ...suspects.map(({ score, utterance, time, left, right, reasons }) => [
      score.toFixed(2),
      utterance,
      time.toFixed(3).padStart('Seconds'.length),
      `${left} | ${right}`,
      reasons.join(' '),
    ]),
  ]
  const widths = rows[0]!.map((_, column) =>
    rows.reduce((most, row) => Math.max(most, row[column]!.length), 0),
  )
  return rows.map((row) =>
    row
      .map((cell, column) => cell.padEnd(widths[column]!))
      .join('  ')
      .trimEnd(),
  )
}

function summaryOf({ suspects, boundaries, faults }: CheckReport): string {
  const lines = suspects.length > 0 ? tableOf(suspects) : []
  const more = boundaries - suspects.length
  if (boundaries === 0) lines.push('No boundary is left to check.')
  if (more > 0) lines.push(`${more.toLocaleString('en')} more, less suspect. --top N lists N of them.`)
  if (faults.length > 0) lines.push('', `${counted(faults.length, 'fault')} in the recordings:`)
  return lines.concat(faults.map(({ utterance, reason }) => `  ${utterance}: ${reason}`)).join('\n')
}

export function addCheck(program: Command): void {
  program
    .command('check')
    .description('list the boundaries, most suspect first, and the faults of the recordings')
    .argument('<project>')
    .option('--top <n>', `list only so many (default: ${TABLE_ROWS}, or all with --json)`, parseTop)
    .addOption(jsonOption())
    .action(async (folder: string, options: JsonOption & { top?: number }) => {
      const project = Project.open(folder)
      const top = options.top ?? (options.json ? Infinity : TABLE_ROWS)
      const report = await runJob(project, async (job) =>
        reportOf(project, await checkAndStore(project, job), top),
      )
      printWarnings(report.warnings)
      printResult(options, report, options.json ? '' : summaryOf(report))
    })
}
