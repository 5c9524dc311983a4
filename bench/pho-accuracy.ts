// The pitch points of the built .pho files, judged by Praat.
import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { stemOf } from '../main/corpus/import/list-files.ts'
import { fail, importAndBuild, percent } from './run-madi.ts'
import { praatPitchAt } from './run-praat.ts'

const TARGET = { tolerance: 0.2, share: 0.97 }
const CLOSE_TOLERANCE = 0.05

/** Reads the file as MBROLA would, so the rounding of durations and positions is judged too. */
export function pointsOf(phoFile: string): { seconds: number; hz: number }[] {
  const points = []
  let startMs = 0
  for (const line of readFileSync(phoFile, 'utf8').trim().split('\n')) {
    const [durationMs = 0, ...pairs] = line.split(' ').slice(1).map(Number)
    for (let at = 0; at < pairs.length; at += 2) {
      points.push({ seconds: (startMs + (pairs[at]! / 100) * durationMs) / 1000, hz: pairs[at + 1]! })
    }
    startMs += durationMs
  }
  return points
}

/** Prints the figures, and says whether they meet the target. */
export function judgePhoPitch(paths: string[], toPitch: string): boolean {
  const { scratch, voice, built, recordings } = importAndBuild(paths)
  const judged = recordings.flatMap((path) => {
    const phoFile = join(voice, 'pho', `${stemOf(path)}.pho`)
    return existsSync(phoFile) ? [{ path, points: pointsOf(phoFile) }] : []
  })

  const points = judged.flatMap((utterance) => utterance.points)
  const praatHz = praatPitchAt(judged, toPitch, scratch)
  if (praatHz.length !== points.length)
    fail(`Praat answered for ${praatHz.length} of ${points.length} points.`)
  const errors = points.map(({ hz }, at) => Math.abs(hz / praatHz[at]! - 1)).filter(Number.isFinite)
  const within = (tolerance: number) => errors.filter((error) => error <= tolerance).length / errors.length

  console.log(
    `${judged.length} .pho files, ${points.length} points, ${(points.length / built.result.units).toFixed(2)} a phone`,
  )
  console.log(`Praat calls ${percent(errors.length / points.length)} of them voiced. Of those:`)
  for (const tolerance of [TARGET.tolerance, CLOSE_TOLERANCE])
    console.log(`  within ${100 * tolerance}% of Praat: ${percent(within(tolerance))}`)

  const isMet = within(TARGET.tolerance) >= TARGET.share
  console.log(`Target, ${100 * TARGET.share}% within ${100 * TARGET.tolerance}%: ${isMet ? 'met' : 'MISSED'}`)
  return isMet
}
