import { Command, CommanderError } from 'commander'
import { readFileSync } from 'node:fs'
import { explain } from '../files/explain.ts'
import { packagePath } from '../files/package-root.ts'
import '../jobs/no-maglev.ts'
import { printOnlyPlainText } from './plain-text.ts'
import { EXIT_FAILED, EXIT_USAGE } from './terminal.ts'

type AddCommand = (program: Command) => void

/** Loading every feature takes longer than a rebuild or a sentence does, so a command loads only its own. */
const COMMANDS = new Map<string, () => Promise<AddCommand>>([
  ['serve', async () => (await import('./serve.ts')).addServe],
  ['demo', async () => (await import('./demo.ts')).addDemo],
  ['import', async () => (await import('./import.ts')).addImport],
  ['relink', async () => (await import('./relink.ts')).addRelink],
  ['lexicon', async () => (await import('./lexicon.ts')).addLexicon],
  ['catalogue', async () => (await import('./catalogue.ts')).addCatalogue],
  ['info', async () => (await import('./info.ts')).addInfo],
  ['check', async () => (await import('./check.ts')).addCheck],
  ['align', async () => (await import('./align.ts')).addAlign],
  ['breaks', async () => (await import('./breaks.ts')).addBreaks],
  ['build', async () => (await import('./build.ts')).addBuild],
  ['say', async () => (await import('./say.ts')).addSay],
  ['prune', async () => (await import('./prune.ts')).addPrune],
  ['coverage', async () => (await import('./coverage.ts')).addCoverage],
  ['evaluate', async () => (await import('./evaluate.ts')).addEvaluate],
  ['listening', async () => (await import('./listening.ts')).addListening],
  ['mbrola', async () => (await import('./mbrola.ts')).addMbrola],
  ['export', async () => (await import('./export.ts')).addExport],
  ['convert', async () => (await import('./convert.ts')).addConvert],
  ['epochs', async () => (await import('./epochs.ts')).addEpochs],
  ['pronounce', async () => (await import('./pronounce.ts')).addPronounce],
  ['script', async () => (await import('./script.ts')).addScript],
  ['corrections', async () => (await import('./corrections.ts')).addCorrections],
  ['merge', async () => (await import('./merge.ts')).addMerge],
  ['compare', async () => (await import('./compare.ts')).addCompare],
])
const loadOpen = async () => (await import('./open.ts')).addOpen

const { version, description } = JSON.parse(readFileSync(packagePath('package.json'), 'utf8')) as Record<
  'version' | 'description',
  string
>

const program = new Command('madi').description(description).version(version).exitOverride().helpCommand(true)
program.showHelpAfterError('Add --help to see the usage.')
const named = COMMANDS.get(process.argv[2] ?? '')
// The default action comes last, as commands inherit the settings made before them.
for (const load of named ? [named] : [...COMMANDS.values(), loadOpen]) (await load())(program)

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
