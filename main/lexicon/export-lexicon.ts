import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs'
import { dirname, resolve } from 'node:path'
import type { LexiconExportReport, LexiconFormat } from '../../common/api/lexicon.ts'
import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import type { Project } from '../corpus/project.ts'
import { isSource } from '../corpus/source-files.ts'
import { naming } from '../files/explain.ts'
import { replaceFile } from '../files/staging.ts'
import type { Job } from '../jobs/job.ts'
import { syllableXml } from '../korean/syllable-xml.ts'
import { exportedEntries, inSyllables } from './exported-words.ts'
import { MAX_DICTIONARY_BYTES } from './read/read-dictionary.ts'
import { TSV_HEADING } from './read/rows.ts'

export interface ExportOptions {
  format: LexiconFormat
  /** Adds every word of the corpus that the rules can say. */
  withCorpus: boolean
}

const NAMED_WORDS = 8
const XML_OPENING = /^<\?xml[^>]*>\s*<LEXICON>/

/** Only an earlier export is replaced, and not one that has since been imported. */
function refuseOverwriting(project: Project, file: string): void {
  if (!existsSync(file)) return
  if (isSource(project, file))
    throw new UserError(
      `The export would write over ${file}, which was given to an import. Choose another name.`,
    )
  const stats = statSync(file)
  const text = stats.isFile() && stats.size <= 8 * MAX_DICTIONARY_BYTES ? readFileSync(file, 'latin1') : null
  if (text === null || !(text === '' || text.startsWith(TSV_HEADING) || XML_OPENING.test(text)))
    throw new UserError(`${file} is there already, and is not an exported lexicon. Choose another name.`)
}

/** A cell that opens with a quote would otherwise read back without it. */
const cell = (text: string) => (text.startsWith('"') ? `"${text.replaceAll('"', '""')}"` : text)

async function render(project: Project, { format, withCorpus }: ExportOptions, job: Job) {
  const entries = await exportedEntries(project, withCorpus, job)
  if (entries.length === 0) {
    throw new UserError(
      withCorpus
        ? 'The lexicon is empty, and the corpus has no Korean text, so there is nothing to export.'
        : 'The lexicon is empty. Add entries, or export it with the words of the corpus.',
    )
  }
  if (format === 'tsv') {
    const lines = entries.flatMap(({ spelling, pronunciations }) =>
      pronunciations.map((said) => `${cell(spelling)}\t${cell(said)}\n`),
    )
    return { text: TSV_HEADING + lines.join(''), words: entries.length, warnings: [] }
  }
  const { words, leftOut } = await inSyllables(project, entries, job)
  if (words.length === 0)
    throw new UserError('The XML describes Korean syllables, and no entry is Korean. Export a TSV file.')
  const warning = `Left out, as their phones are not Korean syllables: ${firstFew(leftOut, NAMED_WORDS)}.`
  return {
    text: syllableXml(words),
    words: entries.length - leftOut.length,
    warnings: leftOut.length > 0 ? [warning] : [],
  }
}

export async function exportLexicon(
  project: Project,
  path: string,
  options: ExportOptions,
  job: Job,
): Promise<LexiconExportReport> {
  const file = resolve(path)
  try {
    refuseOverwriting(project, file)
    const { text, ...report } = await project.withSnapshot((snapshot) => render(snapshot, options, job))
    mkdirSync(dirname(file), { recursive: true })
    replaceFile(file, (aside) => writeFileSync(aside, text))
    return { file, ...report }
  } catch (error) {
    throw naming(file, error)
  }
}
