import { Command, CommanderError } from 'commander'
import { readFileSync } from 'node:fs'
import { explain } from '../files/explain.ts'
import { packagePath } from '../files/package-root.ts'
import '../jobs/no-maglev.ts'
import { addAlign } from './align.ts'
import { addBreaks } from './breaks.ts'
import { addBuild } from './build.ts'
import { addCheck } from './check.ts'
import { addCompare } from './compare.ts'
import { addConvert } from './convert.ts'
import { addCorrections } from './corrections.ts'
import { addCoverage } from './coverage.ts'
import { addDemo } from './demo.ts'
import { addEpochs } from './epochs.ts'
import { addExport } from './export.ts'
import { addImport } from './import.ts'
import { addInfo } from './info.ts'
import { addLexicon } from './lexicon.ts'
import { addMerge } from './merge.ts'
import { addOpen } from './open.ts'
import { printOnlyPlainText } from './plain-text.ts'
import { addPronounce } from './pronounce.ts'
import { addRelink } from './relink.ts'
import { addSay } from './say.ts'
import { addServe } from './serve.ts'
import { EXIT_FAILED, EXIT_USAGE } from './terminal.ts'

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Record<
  'version' | 'description',
  string
>

const program = new Command('madi').description(description).version(version).exitOverride().helpCommand(true)
program.showHelpAfterError('Add --help to see the usage.')
// The default action comes last, as commands inherit the settings made before them.
for (const add of [
  addServe,
  addDemo,
  addImport,
  addRelink,
  addLexicon,
  addInfo,
  addCheck,
  addAlign,
  addBreaks,
  addBuild,
  addSay,
  addCoverage,
  addExport,
  addConvert,
  addEpochs,
  addPronounce,
  addCorrections,
  addMerge,
  addCompare,
  addOpen,
])
  add(program)

printOnlyPlainText()
// A reader such as `head` may stop listening; that is no fault.
process.stdout.on('error', (error: NodeJS.ErrnoException) =>
  process.exit(error.code === 'EPIPE' ? 0 : EXIT_FAILED),
)

try {
  await program.parseAsync()
} catch (error) {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? 0 : EXIT_USAGE
  } else {
    console.error(process.env.MADI_DEBUG ? error : `madi: ${explain(error)}`)
    process.exitCode = EXIT_FAILED
  }
}
