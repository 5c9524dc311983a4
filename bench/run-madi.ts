import { spawnSync } from 'node:child_process'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join, resolve } from 'node:path'
import { buildIfStale } from '../bin/build.js'
import type { BuildReport, ImportReport } from '../common/api/outputs.ts'
import { packagePath } from '../main/files/package-root.ts'

/** Has the process report its own peak memory, worker threads included, on descriptor 3. */
const REPORT_PEAK = `data:text/javascript,${encodeURIComponent(`
  import { writeSync } from 'node:fs'
  import { isMainThread } from 'node:worker_threads'
  if (isMainThread) process.on('exit', () => writeSync(3, String(process.resourceUsage().maxRSS)))`)}`

export interface Run<Result> {
  result: Result
  seconds: number
  peakBytes: number
}

export function fail(message: string): never {
  console.error(message)
  process.exit(1)
}

function runMadi(...args: string[]): Run<unknown> {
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
  return { result: JSON.parse(output[1]!), seconds, peakBytes: Number(output[3]) * 1024 }
}

/** Imports and builds a corpus with the real command line, in a folder that goes when the process ends. */
export function importAndBuild(paths: string[]) {
  buildIfStale(packagePath())
  const scratch = mkdtempSync(join(tmpdir(), 'madi-bench-'))
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }))
  const [project, voice] = [join(scratch, 'project'), join(scratch, 'voice')]
  // npm runs scripts in the package's folder, and says where it was called from.
  const given = paths.map((path) => resolve(process.env.INIT_CWD ?? '.', path))

  const imported = runMadi('import', project, ...given) as Run<ImportReport>
  const built = runMadi('build', project, '--out', voice) as Run<BuildReport>
  const recordings = imported.result.imported.filter(({ kind }) => kind === 'audio').map(({ file }) => file)
  return { scratch, voice, imported, built, recordings }
}
