import { z } from 'zod'
import type { CatalogueEdit, CatalogueEntry, UnspellableReason } from '../catalogue.ts'
import { MAX_PROMPT_LENGTH } from '../prompts.ts'
import type { Syllable } from '../pronunciation.ts'
import { label, nothing } from './fields.ts'

const diphone = z.object({ left: label, right: label })
const prompt = z.string().max(MAX_PROMPT_LENGTH)
const file = z.object({ file: z.string().min(1) })

export const CATALOGUE_INPUTS = {
  'catalogue/get': nothing,
  'catalogue/try': diphone.extend({ prompt }),
  /** With `fromDefault`, the earlier edits are dropped first. Answers with those, for undoing. */
  'catalogue/edit': z.object({
    edits: z.array(diphone.extend({ prompt: prompt.nullable() })),
    fromDefault: z.boolean().optional(),
  }),
  'catalogue/import': file,
  'catalogue/export': file,
}

export interface CatalogueState {
  entries: CatalogueEntry[]
  /** The default's diphones that were taken out. */
  removed: CatalogueEntry[]
  /** False where the corpus is labelled in other symbols than a Korean set's, so that nothing can be counted. */
  fitsCorpus: boolean
}

export interface TriedPrompt {
  syllables: Syllable[]
  hasDiphone: boolean
  /** The nonsense word that the default's frames give, or why there is none. */
  suggestion: string
  unspellable: UnspellableReason | null
}

export interface CatalogueImport {
  diphones: number
  earlierEdits: CatalogueEdit[]
  warnings: string[]
}

export interface CatalogueOutputs {
  'catalogue/get': CatalogueState
  'catalogue/try': TriedPrompt
  'catalogue/edit': CatalogueEdit[]
  'catalogue/import': CatalogueImport
  'catalogue/export': { file: string; diphones: number }
}
