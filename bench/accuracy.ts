// npm run eval -- [--max-hz HZ] PATH...: pitch, judged by Praat. That of Lx if the recordings have it, and else
// that of the built .pho files, followed by intensity and formants.
import { parseArgs } from 'node:util'
import { reportContours } from './contour-agreement.ts'
import { findLxRecordings, judgeLxPitch } from './lx-accuracy.ts'
import { judgePhoPitch } from './pho-accuracy.ts'
import { fail, fromCaller } from './run-madi.ts'
import { praatVersion } from './run-praat.ts'

const { values, positionals: paths } = parseArgs({
  options: { 'max-hz': { type: 'string', default: '400' } },
  allowPositionals: true,
})
if (paths.length === 0)
  fail('Name recordings with Lx, or mono ones with labels: npm run eval -- [--max-hz HZ] FOLDER...')
const toPitch = `To Pitch: 0.005, 60, ${Number(values['max-hz'])}`
console.log(`${praatVersion()}, ${toPitch}`)

const withLx = await findLxRecordings(paths.map(fromCaller))
const isMet = withLx.length > 0 ? await judgeLxPitch(withLx, toPitch) : judgePhoPitch(paths, toPitch)
if (withLx.length === 0) await reportContours(paths)
process.exitCode = isMet ? 0 : 1
