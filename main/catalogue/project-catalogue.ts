import {
  diphoneKey,
  type CatalogueDiphone,
  type CatalogueEdit,
  type Diphone,
} from '../../common/catalogue.ts'
import { phoneInventory, phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting } from '../corpus/settings.ts'
import { KOREAN_SYMBOLS, type KoreanSymbols } from '../korean/symbols.ts'
import { languageOf } from '../lexicon/language.ts'
import { DEFAULT_CATALOGUE, type PromptedDiphone } from './defaults.ts'
import { groupOf } from './groups.ts'
import { KR1_PHONES } from './spell.ts'

export const editsOf = (project: Project): CatalogueEdit[] => readSetting(project, 'catalogueEdits') ?? []

/** In kr1's symbols, by group. An added diphone comes last in its group. */
export function editedCatalogue(edits: CatalogueEdit[]): PromptedDiphone[] {
  const entries = new Map(DEFAULT_CATALOGUE)
  for (const { prompt, ...diphone } of edits) {
    if (prompt === null) entries.delete(diphoneKey(diphone))
    else entries.set(diphoneKey(diphone), { ...diphone, group: groupOf(diphone), prompt })
  }
  return [...entries.values()].sort((a, b) => a.group - b.group)
}

/** The Korean set that the project's labels are in, or will be in once aligned. Null if they are in another. */
export function koreanSymbolsOf(project: Project): KoreanSymbols | null {
  if (phoneInventory(project).length === 0) return languageOf(project).koreanSet.name
  const { name } = phoneSetOf(project)
  return KOREAN_SYMBOLS.find((known) => known === name) ?? null
}

export function inSymbols({ left, right }: Diphone, symbols: KoreanSymbols): Diphone {
  const renamed = (symbol: string) => KR1_PHONES.get(symbol)?.[symbols] ?? symbol
  return { left: renamed(left), right: renamed(right) }
}

/**
 * The project's catalogue, with its edits, in the symbols of its labels. Diphones that those symbols do not tell
 * apart come once. It is empty where the labels are not in a Korean set.
 */
export function catalogueDiphones(project: Project): CatalogueDiphone[] {
  const symbols = koreanSymbolsOf(project)
  if (!symbols) return []
  const renamed = editedCatalogue(editsOf(project)).map(({ group, ...diphone }) => ({
    ...inSymbols(diphone, symbols),
    group,
  }))
  return [...Map.groupBy(renamed, diphoneKey).values()].map(([first]) => first!)
}
