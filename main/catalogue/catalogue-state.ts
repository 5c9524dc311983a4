import type { CatalogueState } from '../../common/api/catalogue.ts'
import { diphoneKey, type CatalogueEntry } from '../../common/catalogue.ts'
import type { Project } from '../corpus/project.ts'
import { listDiphoneTypes } from '../diphones/instances.ts'
import { pronouncerOf } from '../lexicon/pronouncer.ts'
import { DEFAULT_CATALOGUE, whyUnspellable, type PromptedDiphone } from './defaults.ts'
import { editedCatalogue, editsOf, inSymbols, koreanSymbolsOf } from './project-catalogue.ts'
import { tryPrompt } from './try-prompt.ts'

/** A project's catalogue beside its corpus, or with no project the default. */
export async function catalogueState(project?: Project): Promise<CatalogueState> {
  const edits = project ? editsOf(project) : []
  const symbols = project ? koreanSymbolsOf(project) : 'kr1'
  const types = project && symbols ? listDiphoneTypes(project) : []
  const counts = new Map(types.map((type) => [diphoneKey(type), type.count]))
  const pronouncer = project && edits.some(({ prompt }) => prompt) ? await pronouncerOf(project) : undefined

  function entryOf(diphone: PromptedDiphone): CatalogueEntry {
    const { prompt } = diphone
    const defaultPrompt = DEFAULT_CATALOGUE.get(diphoneKey(diphone))?.prompt ?? null
    const labels = inSymbols(diphone, symbols ?? 'kr1')
    return {
      ...diphone,
      defaultPrompt,
      unspellable: prompt ? null : whyUnspellable(diphone),
      isFaulty: !!prompt && prompt !== defaultPrompt && !tryPrompt(pronouncer!, diphone, prompt).hasDiphone,
      labels,
      instances: counts.get(diphoneKey(labels)) ?? 0,
    }
  }

  const removed = edits.flatMap(
    (edit) => (edit.prompt === null && DEFAULT_CATALOGUE.get(diphoneKey(edit))) || [],
  )
  return {
    entries: editedCatalogue(edits).map(entryOf),
    removed: removed.map(entryOf),
    fitsCorpus: !!symbols,
  }
}
