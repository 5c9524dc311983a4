import { isMissing, isSilent, type CatalogueEntry } from '../../common/catalogue.ts'
import type { CatalogueState } from '../../common/api/catalogue.ts'
import type { NewPrompt } from '../../common/api/record.ts'

export const isEdited = ({ prompt, defaultPrompt }: CatalogueEntry): boolean => prompt !== defaultPrompt

const PARTS = {
  all: ({ entries }) => entries,
  missing: ({ entries }) => entries.filter(isMissing),
  unprompted: ({ entries }) => entries.filter((entry) => !entry.prompt && !isSilent(entry)),
  edited: ({ entries }) => entries.filter(isEdited),
  removed: ({ removed }) => removed,
} satisfies Record<string, (state: CatalogueState) => CatalogueEntry[]>

export interface CatalogueFilter {
  /** Null for all. */
  group: number | null
  part: keyof typeof PARTS
  /** One symbol, on either side; two, in order; or a piece of a prompt. */
  query: string
}

export function filterCatalogue(
  state: CatalogueState,
  { group, part, query }: CatalogueFilter,
): CatalogueEntry[] {
  const typed = query.normalize('NFC').trim()
  const [first, second] = typed.split(/[\s-]+/)
  const matches = ({ left, right, prompt }: CatalogueEntry) =>
    prompt.includes(typed) ||
    (second ? left === first && right === second : left === first || right === first)
  return PARTS[part](state).filter((entry) => (group ?? entry.group) === entry.group && matches(entry))
}

export const promptsOf = (entries: CatalogueEntry[]): NewPrompt[] =>
  entries.flatMap(({ prompt, labels }) => (prompt ? { text: prompt, diphone: labels } : []))
