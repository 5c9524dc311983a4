// npm run eval -- [CHECK] ARGS... Each check prints its figures, and the exit code says whether all met their targets.
import { existsSync } from 'node:fs'
import '../main/jobs/no-maglev.ts'
import { judgeAligning } from './aligning/index.ts'
import { judgeAudio } from './audio-agreement.ts'
import { judgeDiphoneJoins } from './diphone-joins.ts'
import { judgeCatalogue } from './catalogue.ts'
import { judgeExports } from './exports/index.ts'
import { judgeJoins } from './joins/index.ts'
import { judgeKills } from './kills/index.ts'
import { judgeLabels } from './labels/label-files.ts'
import { judgeMbrola } from './mbrola/index.ts'
import { judgeNormalising } from './normalising.ts'
import { judgePitch } from './pitch-accuracy.ts'
import { judgePlayers } from './players.ts'
import { judgePronunciation } from './pronunciation/index.ts'
import { judgePruning } from './pruning/index.ts'
import { judgeQueue } from './queue/index.ts'
import { fail, fromCaller } from './run-madi.ts'
import { judgeScript } from './script/coverage.ts'
import { judgeSpeaking } from './speaking.ts'

interface Check {
  usage: string
  run(args: string[]): Promise<boolean>
  makesOwnData?: boolean
}

const CHECKS: Record<string, Check> = {
  kills: { usage: '[--rounds N] [--seed N]', run: judgeKills, makesOwnData: true },
  audio: { usage: '[--raw-rate HZ] PATH...', run: judgeAudio },
  labels: { usage: 'FOLDER...', run: judgeLabels },
  exports: { usage: 'FOLDER...', run: judgeExports },
  pitch: { usage: '[--max-hz HZ] FOLDER...', run: judgePitch },
  normalising: { usage: '[--misses] FOLDER...', run: judgeNormalising },
  pronunciation: { usage: 'FOLDER...', run: judgePronunciation },
  aligning: { usage: '[--quick] FOLDER...', run: judgeAligning },
  queue: { usage: '[--seeds N] [--cues] FOLDER...', run: judgeQueue },
  speaking: { usage: '[--text-file FILE] FOLDER...', run: judgeSpeaking },
  pruning: { usage: '[--causes] [--text-file FILE] FOLDER...', run: judgePruning },
  script: { usage: 'PATH...', run: judgeScript },
  catalogue: { usage: '[--every N] [--text-file FILE] FOLDER...', run: judgeCatalogue },
  joins: { usage: 'FOLDER...', run: judgeJoins },
  diphones: { usage: 'FOLDER...', run: judgeDiphoneJoins },
  mbrola: { usage: 'FOLDER...', run: judgeMbrola },
  players: { usage: '(FOLDER... | VOICE PHO...)', run: judgePlayers },
}

async function runAll(folders: string[]): Promise<boolean> {
  const usages = Object.entries(CHECKS).map(([name, { usage }]) => `  npm run eval -- ${name} ${usage}`)
  const absent = folders.find((folder) => !existsSync(fromCaller(folder)))
  if (absent) fail([`${absent} is neither a folder nor a check. The checks are:`, ...usages].join('\n'))
  let isMet = true
  for (const [name, { run, makesOwnData }] of Object.entries(CHECKS)) {
    console.log(`\n${name}`)
    if (makesOwnData || folders.length > 0) isMet = (await run(makesOwnData ? [] : folders)) && isMet
    else console.log('Not run: it needs folders of real data, as in npm run eval -- FOLDER...')
  }
  return isMet
}

const args = process.argv.slice(2)
const isMet = await (Object.hasOwn(CHECKS, args[0] ?? '')
  ? CHECKS[args[0]!]!.run(args.slice(1))
  : runAll(args))
process.exitCode = isMet ? 0 : 1
