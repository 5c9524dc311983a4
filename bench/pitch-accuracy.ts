import { parseArgs } from 'node:util'
import { reportContours } from './contour-agreement.ts'
import { findLxRecordings, judgeLxPitch } from './lx-accuracy.ts'
import { judgePhoPitch } from './pho-accuracy.ts'
import { fail, fromCaller } from './run-madi.ts'
import { praatVersion } from './run-praat.ts'

/** Praat judges the pitch of Lx if the recordings have it; else that of the built .pho files, then intensity and formants. */
export async function judgePitch(args: string[]): Promise<boolean> {
  const { values, positionals: paths } = parseArgs({
    args,
    options: { 'max-hz': { type: 'string', default: '400' } },
    allowPositionals: true,
  })
  if (paths.length === 0) fail('Name recordings with Lx, or mono ones with labels.')
  const toPitch = `To Pitch: 0.005, 60, ${Number(values['max-hz'])}`
  console.log(`${praatVersion()}, ${toPitch}`)

  const withLx = await findLxRecordings(paths.map(fromCaller))
  if (withLx.length > 0) return judgeLxPitch(withLx, toPitch)
  const isMet = judgePhoPitch(paths, toPitch)
  await reportContours(paths)
  return isMet
}
