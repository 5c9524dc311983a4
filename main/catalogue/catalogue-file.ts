import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { CatalogueImport, CatalogueOutputs } from '../../common/api/catalogue.ts'
import { diphoneKey, type CatalogueEntry } from '../../common/catalogue.ts'
import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import type { Project } from '../corpus/project.ts'
import { systemCause } from '../files/explain.ts'
import { replaceFile } from '../files/staging.ts'
import { decodeText } from '../labels/decode-text.ts'
import { catalogueState } from './catalogue-state.ts'
import { CATALOGUE_HEADING, readCatalogueText, writeCatalogueText } from './catalogue-text.ts'
import { DEFAULT_CATALOGUE } from './defaults.ts'
import { editCatalogue } from './edit-catalogue.ts'
import { editedCatalogue, editsOf } from './project-catalogue.ts'

const MAX_MB = 4
const NAMED_DIPHONES = 8

function contentOf(file: string): Buffer {
  const stats = statSync(file)
  if (!stats.isFile() || stats.size > MAX_MB * 2 ** 20)
    throw new UserError(`A catalogue is a text file of at most ${MAX_MB} MB.`)
  return readFileSync(file)
}

/** Names the file in whatever goes wrong. */
function naming<Result>(file: string, work: () => Result): Result {
  try {
    return work()
  } catch (error) {
    const cause = systemCause(error)
    if (cause) throw new UserError(`Cannot use ${file}: ${cause}.`)
    throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error
  }
}

export function faultWarnings(entries: CatalogueEntry[]): string[] {
  const faulty = entries.filter(({ isFaulty }) => isFaulty).map(diphoneKey)
  return faulty.length > 0
    ? [`These diphones are not in their prompts: ${firstFew(faulty, NAMED_DIPHONES)}.`]
    : []
}

/** The file becomes the project's whole catalogue. */
export async function importCatalogue(project: Project, path: string): Promise<CatalogueImport> {
  const file = resolve(path)
  const { rows, notes } = naming(file, () => {
    const { text, notes } = decodeText(contentOf(file))
    return { rows: readCatalogueText(text), notes }
  })
  if (rows.size === 0) throw new UserError(`${file} lists no diphones.`)
  const removals = [...DEFAULT_CATALOGUE.values()].map(({ left, right }) => ({ left, right, prompt: null }))
  const earlierEdits = editCatalogue(project, [...removals, ...rows.values()], true)
  const { entries } = await catalogueState(project)
  return { diphones: rows.size, earlierEdits, warnings: [...notes, ...faultWarnings(entries)] }
}

/** With no project, writes the default. Only an earlier export is replaced. */
export function exportCatalogue(
  project: Project | undefined,
  path: string,
): CatalogueOutputs['catalogue/export'] {
  const file = resolve(path)
  const entries = editedCatalogue(project ? editsOf(project) : [])
  const earlier = existsSync(file) ? naming(file, () => contentOf(file).toString()) : ''
  if (earlier && !earlier.startsWith(CATALOGUE_HEADING))
    throw new UserError(`${file} is there already, and is not an exported catalogue. Choose another name.`)
  naming(file, () => {
    mkdirSync(dirname(file), { recursive: true })
    replaceFile(file, (aside) => writeFileSync(aside, writeCatalogueText(entries)))
  })
  return { file, diphones: entries.length }
}
