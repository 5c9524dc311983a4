import type { CATALOGUE_INPUTS, CatalogueOutputs } from '../../common/api/catalogue.ts'
import { exportCatalogue, importCatalogue } from '../catalogue/catalogue-file.ts'
import { catalogueState } from '../catalogue/catalogue-state.ts'
import { editCatalogue } from '../catalogue/edit-catalogue.ts'
import { tryPrompt } from '../catalogue/try-prompt.ts'
import { pronouncerOf } from '../lexicon/pronouncer.ts'
import type { HandlersOf } from './context.ts'

export const CATALOGUE_HANDLERS: HandlersOf<typeof CATALOGUE_INPUTS, CatalogueOutputs> = {
  'catalogue/get': (_, { project }) => catalogueState(project),
  'catalogue/try': async ({ prompt, ...diphone }, { project }) =>
    tryPrompt(await pronouncerOf(project), diphone, prompt),
  'catalogue/edit': ({ edits, fromDefault }, { project }) => editCatalogue(project, edits, fromDefault),
  'catalogue/import': ({ file }, { project }) => importCatalogue(project, file),
  'catalogue/export': ({ file }, { project }) => exportCatalogue(project, file),
}
