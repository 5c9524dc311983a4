import { Option } from 'commander'
import type { Progress } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import type { Job } from '../jobs/job.ts'

export const EXIT_FAILED = 1
export const EXIT_USAGE = 2

/** In a log, a line every few seconds takes the place of the bar. */
const LOG_INTERVAL_MS = 5000

export interface JsonOption {
  json?: boolean
}

export const jsonOption = (): Option => new Option('--json', 'print the result as JSON')

export function printResult({ json }: JsonOption, result: object, summary: string): void {
  console.log(json ? JSON.stringify(result) : summary)
}

export function printWarnings(warnings: string[]): void {
  for (const warning of warnings) console.error(`warning: ${warning}`)
}

async function progressDisplay(): Promise<{ show(progress: Progress): void; clear(): void }> {
  const count = ({ done, total }: Progress) => (total > 0 ? `${done}/${total}` : done > 0 ? String(done) : '')
  if (!process.stderr.isTTY) {
    let shownAt = performance.now()
    return {
      show(progress) {
        if (performance.now() - shownAt < LOG_INTERVAL_MS) return
        shownAt = performance.now()
        console.error(progress.stage, count(progress))
      },
      clear: () => undefined,
    }
  }
  const { Presets, SingleBar } = await import('cli-progress')
  const bar = new SingleBar(
    { format: '{bar} {stage} {count}', barsize: 24, clearOnComplete: true, linewrap: null },
    Presets.shades_classic,
  )
  bar.start(1, 0, { stage: 'Starting', count: '' })
  return {
    show: (progress) =>
      bar.update(progress.done / (progress.total || Infinity), {
        stage: progress.stage,
        count: count(progress),
      }),
    clear: () => bar.stop(),
  }
}

/** Runs long work on a project, and closes it. */
export function runJob<Result>(project: Project, work: (job: Job) => Promise<Result>): Promise<Result> {
  return withProgress(work).finally(() => project.close())
}

/** Runs long work with progress on stderr. Ctrl+C cancels; a second one kills. */
export async function withProgress<Result>(work: (job: Job) => Promise<Result>): Promise<Result> {
  const controller = new AbortController()
  const cancel = () => controller.abort()
  const display = await progressDisplay()
  process.once('SIGINT', cancel).once('SIGTERM', cancel)
  try {
    return await work({ signal: controller.signal, report: display.show })
  } catch (error) {
    throw controller.signal.aborted ? new UserError('Cancelled. Nothing is left half written.') : error
  } finally {
    process.off('SIGINT', cancel).off('SIGTERM', cancel)
    display.clear()
  }
}
