import { diphoneKey, type CatalogueEdit } from '../../common/catalogue.ts'
import type { Project } from '../corpus/project.ts'
import { writeSetting } from '../corpus/settings.ts'
import { DEFAULT_CATALOGUE } from './defaults.ts'
import { groupOf } from './groups.ts'
import { editsOf } from './project-catalogue.ts'

/** Only differences from the default are kept. Returns the edits as they were, which undo this one. */
export function editCatalogue(
  project: Project,
  edits: CatalogueEdit[],
  fromDefault = false,
): CatalogueEdit[] {
  return project.transaction(() => {
    const earlier = editsOf(project)
    const kept = new Map(fromDefault ? [] : earlier.map((edit) => [diphoneKey(edit), edit]))
    for (const { left, right, prompt: typed } of edits) {
      const key = diphoneKey({ left, right })
      const prompt = typed && typed.normalize('NFC').replace(/\s+/g, ' ').trim()
      groupOf({ left, right })
      if (prompt === (DEFAULT_CATALOGUE.get(key)?.prompt ?? null)) kept.delete(key)
      else kept.set(key, { left, right, prompt })
    }
    writeSetting(project, 'catalogueEdits', [...kept.values()])
    return earlier
  })
}
