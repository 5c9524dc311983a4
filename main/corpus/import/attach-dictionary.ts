import { storeDictionary } from '../../lexicon/import-dictionary.ts'
import { entryOf } from '../../lexicon/store.ts'
import type { Project } from '../project.ts'
import type { InspectedDictionary } from './inspect-files.ts'
import type { Ledger } from './ledger.ts'

/** Only its new words are taken, so that importing again loses no entry that a person has changed. */
export function attachDictionary(project: Project, dictionary: InspectedDictionary, ledger: Ledger): void {
  const { file } = dictionary
  const entries = dictionary.entries.filter(({ spelling }) => !entryOf(project, spelling))
  for (const warning of storeDictionary(project, file, { ...dictionary, entries }).warnings)
    ledger.warnings.add(warning)
  ledger.use(file, 'dictionary')
}
