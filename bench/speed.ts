// npm run bench -- [--only PART] [--quick] [--screenshots FOLDER] [PATH...]
import { existsSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { parseArgs } from 'node:util'
import '../main/jobs/no-maglev.ts'
import { messageOf } from '../common/errors.ts'
import { packagePath } from '../main/files/package-root.ts'
import { benchAlign } from './align-speed.ts'
import { benchBuild } from './build-speed.ts'
import { benchEditor, EDITOR_PARTS } from './editor/index.ts'
import { benchRebuild } from './rebuild-speed.ts'
import { fail, FESTVOX_RU, fromCaller } from './run-madi.ts'
import { benchSay } from './say-speed.ts'
import { benchScript } from './script/speed.ts'

const PARTS: string[] = ['build', 'align', 'say', 'rebuild', 'script', 'editor', ...EDITOR_PARTS]
const USAGE = `npm run bench -- [--only ${PARTS.join('|')}] [--quick] [--screenshots FOLDER] [PATH...]`

function readArguments() {
  try {
    return parseArgs({
      options: {
        only: { type: 'string', multiple: true },
        quick: { type: 'boolean', default: false },
        screenshots: { type: 'string' },
      },
      allowPositionals: true,
    })
  } catch (error) {
    return fail(`${messageOf(error)}\n${USAGE}`)
  }
}

function corpusAtHand(): string {
  const isInstalled = existsSync(FESTVOX_RU)
  console.log(`No corpus was named, so this is ${isInstalled ? 'festvox-ru' : 'the synthetic demo'}.`)
  return isInstalled ? FESTVOX_RU : packagePath('resources', 'demo')
}

const { values, positionals } = readArguments()
const parts = values.only ?? [
  ...(positionals.length > 0 ? ['build', 'align'] : []),
  'say',
  'rebuild',
  'editor',
]
for (const part of parts) if (!PARTS.includes(part)) fail(`There is no part "${part}".\n${USAGE}`)
const paths = positionals.length > 0 ? positionals : [corpusAtHand()]
console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`)

const editorParts = EDITOR_PARTS.filter((part) => parts.includes(part) || parts.includes('editor'))
const screenshotFolder = values.screenshots && fromCaller(values.screenshots)
const verdicts = [
  !parts.includes('build') || benchBuild(paths),
  !parts.includes('align') || benchAlign(paths),
  !parts.includes('say') || (await benchSay()),
  // After synthesis, since it edits the project that they share.
  !parts.includes('rebuild') || (await benchRebuild(paths)),
  !parts.includes('script') || benchScript(paths, values.quick),
  editorParts.length === 0 ||
    (await benchEditor(paths, { parts: editorParts, isQuick: values.quick, screenshotFolder })),
]
process.exitCode = verdicts.every(Boolean) ? 0 : 1
