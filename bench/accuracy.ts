// npm run eval -- CHECK ARGS... Each check prints its figures, and the exit code says whether it met its targets.
import { judgeExports } from './exports/index.ts'
import { judgeLabels } from './labels/label-files.ts'
import { judgeAudio } from './audio-agreement.ts'
import { judgeKills } from './kills/index.ts'
import { judgePitch } from './pitch-accuracy.ts'
import { fail } from './run-madi.ts'

interface Check {
  usage: string
  run(args: string[]): Promise<boolean>
}

const CHECKS: Record<string, Check> = {
  exports: { usage: 'FOLDER...', run: judgeExports },
  labels: { usage: 'FOLDER...', run: judgeLabels },
  audio: { usage: '[--raw-rate HZ] PATH...', run: judgeAudio },
  pitch: { usage: '[--max-hz HZ] FOLDER...', run: judgePitch },
  kills: { usage: '[--rounds N] [--seed N]', run: judgeKills },
}

const [name = '', ...args] = process.argv.slice(2)
const usages = Object.entries(CHECKS).map(([name, { usage }]) => `  npm run eval -- ${name} ${usage}`)
if (!Object.hasOwn(CHECKS, name)) fail(['Name a check:', ...usages].join('\n'))
process.exitCode = (await CHECKS[name]!.run(args)) ? 0 : 1
