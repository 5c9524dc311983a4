import type { SEARCH_INPUTS, SearchOutputs } from '../../common/api/search.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { findHits } from '../search/find-hits.ts'
import { importedTierNames } from '../search/replace-scope.ts'
import { previewReplacement, replaceLabels } from '../search/replace.ts'
import type { HandlersOf } from './context.ts'

export const SEARCH_HANDLERS: HandlersOf<typeof SEARCH_INPUTS, SearchOutputs> = {
  'search/options': (_, { project }) => ({
    phoneSet: phoneSetOf(project),
    importedTiers: importedTierNames(project),
  }),
  'search/find': ({ query, order, known }, { project }) => findHits(project, query, order, known),
  'search/preview': (replacement, { project }) => previewReplacement(project, replacement),
  'search/replace': ({ fingerprint, ...replacement }, { project }) =>
    replaceLabels(project, replacement, fingerprint),
}
