import { spawnSync } from 'node:child_process'
import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { fail } from './run-madi.ts'

const PRAAT = process.env.MADI_PRAAT ?? 'praat'

export const readSound = (path: string): string => `Read from file: "${path.replaceAll('"', '""')}"`

/** Praat's own name and version. Stops at once if there is no Praat, before any long work. */
export function praatVersion(): string {
  const { stdout, error } = spawnSync(PRAAT, ['--version'], { encoding: 'utf8' })
  return error ? fail('Praat is the peer here. Put it on the PATH, or name it in MADI_PRAAT.') : stdout.trim()
}

export function runPraat(lines: string[], scratch: string): { output: string; seconds: number } {
  const script = join(scratch, 'script.praat')
  writeFileSync(script, lines.join('\n'))
  const startedAt = performance.now()
  const { status, stdout, stderr } = spawnSync(PRAAT, ['--run', script], {
    encoding: 'utf8',
    maxBuffer: Infinity,
  })
  if (status !== 0) fail(`Praat failed:\n${stderr}`)
  return { output: stdout, seconds: (performance.now() - startedAt) / 1000 }
}

/** Praat's pitch at each time in each file, run together. It is NaN where Praat finds none. */
export function praatPitchAt(
  files: { path: string; points: { seconds: number }[] }[],
  toPitch: string,
  scratch: string,
): number[] {
  const script = files.flatMap(({ path, points }) => [
    `sound = ${readSound(path)}`,
    `pitch = ${toPitch}`,
    ...points.flatMap(({ seconds }) => [
      `hz = Get value at time: ${seconds}, "Hertz", "linear"`,
      'appendInfoLine: hz',
    ]),
    'removeObject: sound, pitch',
  ])
  return runPraat(script, scratch).output.trim().split(/\r?\n/).map(Number)
}
