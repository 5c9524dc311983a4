import { Option, type Command } from 'commander'
import {
  diphoneKey,
  groupTallies,
  isMissing,
  tallyOf,
  UNSPELLABLE_REASONS,
  type CatalogueEntry,
} from '../../common/catalogue.ts'
import { counted } from '../../common/numbers.ts'
import { exportCatalogue, faultWarnings, importCatalogue } from '../catalogue/catalogue-file.ts'
import { catalogueState } from '../catalogue/catalogue-state.ts'
import { catalogueLine } from '../catalogue/catalogue-text.ts'
import { editCatalogue } from '../catalogue/edit-catalogue.ts'
import { Project } from '../corpus/project.ts'
import { jsonOption, printResult, printWarnings, type JsonOption } from './terminal.ts'

interface Flags extends JsonOption {
  missing?: boolean
  import?: string
  export?: string
  reset?: boolean
}

const OTHER_SYMBOLS = 'The corpus is not labelled in a Korean phone set, so none of its diphones are counted.'

function unspellableLines(entries: CatalogueEntry[]): string[] {
  return Object.entries(UNSPELLABLE_REASONS).flatMap(([name, reason]) => {
    const keys = entries.filter(({ unspellable }) => unspellable === name).map(diphoneKey)
    return keys.length > 0 ? `No spelling gives ${keys.join(', ')}. ${reason}` : []
  })
}

const asJson = ({ left, right, group, prompt, instances, unspellable }: CatalogueEntry) => ({
  ...{ left, right, group, prompt: prompt || null, instances },
  unspellable: unspellable && UNSPELLABLE_REASONS[unspellable],
})

async function carryOut(project: Project | undefined, flags: Flags): Promise<void> {
  if (project && flags.reset) editCatalogue(project, [], true)
  const imported =
    project && flags.import !== undefined ? await importCatalogue(project, flags.import) : undefined
  const exported = flags.export === undefined ? undefined : exportCatalogue(project, flags.export)
  const { entries, fitsCorpus } = await catalogueState(project)
  const warnings = [...(imported?.warnings ?? faultWarnings(entries)), ...(fitsCorpus ? [] : [OTHER_SYMBOLS])]
  printWarnings(warnings)

  const listed = flags.missing ? entries.filter(isMissing) : entries
  const { diphones, inCorpus, toRecord } = tallyOf(entries)
  const progress = project
    ? `: ${inCorpus.toLocaleString('en')} at hand, ${counted(toRecord, 'prompt')} to record`
    : ''
  const summary = `${exported ? `Wrote ${exported.file}. ` : ''}The catalogue has ${counted(diphones, 'diphone')}${progress}.`
  if (flags.json || ((imported || exported || flags.reset) && !flags.missing))
    return printResult(
      flags,
      { groups: groupTallies(entries), diphones: listed.map(asJson), warnings },
      summary,
    )
  // The prompts alone go to stdout, for another program to read.
  process.stdout.write(listed.map((entry) => (entry.prompt ? `${catalogueLine(entry)}\n` : '')).join(''))
  console.error([...unspellableLines(listed), summary].join('\n'))
}

async function run(folder: string | undefined, flags: Flags, command: Command): Promise<void> {
  if (folder === undefined) {
    if (flags.missing || flags.reset || flags.import !== undefined)
      command.error('error: --missing, --import and --reset need a project')
    return carryOut(undefined, flags)
  }
  const project = flags.import === undefined ? Project.open(folder) : Project.openOrCreate(folder)
  await carryOut(project, flags).finally(() => project.close())
}

export function addCatalogue(program: Command): void {
  program
    .command('catalogue')
    .description('print the kr1 diphone catalogue, with a nonsense word to record for each diphone')
    .argument('[project]', 'use its edits, and count what its corpus has')
    .option('--missing', 'only the diphones that the corpus lacks')
    .option('--import <file>', "make this file the project's catalogue")
    .addOption(new Option('--reset', "drop the project's edits").conflicts('import'))
    .option('--export <file>', 'write the whole catalogue to a text file')
    .addOption(jsonOption())
    .action(run)
}
