import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { buildIfStale } from '../bin/build.js'
import type { AlignReport } from '../common/api/align.ts'
import type { BuildResult, ImportReport } from '../common/api/outputs.ts'
import type { CheckReport } from '../main/cli/check.ts'
import { packagePath } from '../main/files/package-root.ts'

export const FESTVOX_RU = '/usr/share/festival/voices/russian/msu_ru_nsh_clunits'

/** Has the process report its own peak memory and CPU time, worker threads included, on descriptor 3. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs'
  import { isMainThread } from 'node:worker_threads'
  if (isMainThread) process.on('exit', () => writeSync(3, JSON.stringify(process.resourceUsage())))`)}`

export interface Run<Result> {
  result: Result
  seconds: number
  cpuSeconds: number
  peakBytes: number
}

export function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

export const percent = (share: number): string => (Number.isNaN(share) ? '-' : `${(100 * share).toFixed(2)}%`)

/** A folder that goes when the process ends. */
export function scratchFolder(): string {
  const scratch = mkdtempSync(join(tmpdir(), 'madi-bench-'))
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
  return scratch
}

export function runMadi(...args: string[]): Run<unknown> {
  const startedAt = performance.now()
  const { status, output } = spawnSync(
    process.execPath,
    ['--import', REPORT_PEAK, packagePath('bin', 'madi.js'), ...args, '--json'],
    {
      stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
      encoding: 'utf8',
      maxBuffer: Infinity,
    },
  )
  const seconds = (performance.now() - startedAt) / 1000
  if (status !== 0) fail(`madi ${args[0]} failed:\n${output[2]}`)
  const { maxRSS, userCPUTime, systemCPUTime } = JSON.parse(output[3]!) as NodeJS.ResourceUsage
  const cpuSeconds = (userCPUTime + systemCPUTime) / 1e6
  return { result: JSON.parse(output[1]!), seconds, cpuSeconds, peakBytes: maxRSS * 1024 }
}

/** npm runs scripts in the package's folder, and says where it was called from. */
export const fromCaller = (path: string): string => resolve(process.env.INIT_CWD ?? '.', path)

export function importCorpus(project: string, paths: string[]): Run<ImportReport> {
  return runMadi('import', project, ...paths.map(fromCaller)) as Run<ImportReport>
}

export const alignProject = (project: string, ...flags: string[]) =>
  runMadi('align', project, ...flags) as Run<AlignReport>
export const buildProject = (project: string, voice: string) =>
  runMadi('build', project, '--out', voice) as Run<BuildResult>
export const checkProject = (project: string) => runMadi('check', project) as Run<CheckReport>

/** Imports a corpus with the real command line, in a folder that goes when the process ends. */
export function importToScratch(paths: string[]) {
  buildIfStale(packagePath())
  const scratch = scratchFolder()
  const project = join(scratch, 'project')
  const imported = importCorpus(project, paths)
  const recordings = imported.result.imported.filter(({ kind }) => kind === 'audio').map(({ file }) => file)
  return { scratch, project, imported, recordings }
}

export function importAndBuild(paths: string[]) {
  const corpus = importToScratch(paths)
  const voice = join(corpus.scratch, 'voice')
  return { ...corpus, voice, built: buildProject(corpus.project, voice) }
}
