// A catalogue as text: a line for each diphone, with its two symbols and its prompt.
import { CATALOGUE_GROUPS, diphoneKey, type CatalogueEdit } from '../../common/catalogue.ts'
import { UserError } from '../../common/errors.ts'
import { MAX_PROMPT_LENGTH } from '../../common/prompts.ts'
import { excerpt, lineError, linesOf, type Line } from '../labels/lines.ts'
import type { PromptedDiphone } from './defaults.ts'
import { groupOf } from './groups.ts'

export const CATALOGUE_HEADING = '# Madi diphone catalogue: left, right, prompt\n'

export const catalogueLine = ({ left, right, prompt }: PromptedDiphone): string =>
  `${left}\t${right}\t${prompt}`

export function writeCatalogueText(entries: PromptedDiphone[]): string {
  const lines = [...Map.groupBy(entries, ({ group }) => group)].flatMap(([group, members]) => [
    `# Group ${group}: ${CATALOGUE_GROUPS[group - 1]!.name}`,
    ...members.map(catalogueLine),
  ])
  return `${CATALOGUE_HEADING}${lines.join('\n')}\n`
}

/** A prompt may have spaces, so only a tab ends it. Further columns are the user's own. */
const ROW = /^(\S+)\s+(\S+) *\t?([^\t]*)/

function rowOf({ number, text }: Line): CatalogueEdit {
  const [, left = '', right, prompt = ''] = ROW.exec(text.replaceAll('"', '')) ?? []
  if (!right)
    throw lineError(
      number,
      `${excerpt(text)} is not two kr1 symbols and a prompt, with tabs or spaces between them.`,
    )
  if (prompt.length > MAX_PROMPT_LENGTH)
    throw lineError(number, `the prompt is over ${MAX_PROMPT_LENGTH} characters long.`)
  try {
    groupOf({ left, right })
  } catch (error) {
    throw error instanceof UserError ? lineError(number, error.message) : error
  }
  return { left, right, prompt }
}

/** By `diphoneKey`. One bad line refuses the file, since a diphone left out would be taken for removed. */
export function readCatalogueText(text: string): Map<string, CatalogueEdit> {
  const rows = new Map<string, CatalogueEdit>()
  for (const line of linesOf(text)) {
    // A spreadsheet may put quotes around a comment.
    if (/^"?#/.test(line.text)) continue
    const row = rowOf(line)
    const key = diphoneKey(row)
    if (rows.has(key) && rows.get(key)!.prompt !== row.prompt)
      throw lineError(line.number, `${key} has another prompt on an earlier line. Keep one of them.`)
    rows.set(key, row)
  }
  return rows
}
