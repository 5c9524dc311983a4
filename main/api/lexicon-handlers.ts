import type { LEXICON_INPUTS, LexiconOutputs } from '../../common/api/lexicon.ts'
import { quietJob } from '../jobs/job.ts'
import { deleteEntry, saveEntry } from '../lexicon/edit-lexicon.ts'
import { exportLexicon } from '../lexicon/export-lexicon.ts'
import { importDictionary } from '../lexicon/import-dictionary.ts'
import { lexiconState, listEntries } from '../lexicon/listing.ts'
import { missingWords } from '../lexicon/missing-words.ts'
import { findEntry, previewEntry, tryText } from '../lexicon/previews.ts'
import type { HandlersOf } from './context.ts'

export const LEXICON_HANDLERS: HandlersOf<typeof LEXICON_INPUTS, LexiconOutputs> = {
  'lexicon/state': (_, { project }) => lexiconState(project),
  'lexicon/list': ({ query, offset, count }, { project }) => listEntries(project, query, offset, count),
  'lexicon/find': ({ word }, { project }) => findEntry(project, word),
  'lexicon/preview': ({ spelling, pronunciations }, { project }) =>
    previewEntry(project, spelling, pronunciations),
  'lexicon/save': ({ spelling, pronunciations, replaced }, { project }) =>
    saveEntry(project, spelling, pronunciations, replaced),
  'lexicon/delete': ({ spelling }, { project }) => {
    deleteEntry(project, spelling)
    return null
  },
  'lexicon/missing': (_, { project }) => missingWords(project, quietJob),
  'lexicon/try': ({ text }, { project }) => tryText(project, text),
  'lexicon/import': ({ file }, { session, project }) =>
    session.jobs.start('Importing', (job) => importDictionary(project, file, job)),
  'lexicon/export': ({ file, ...options }, { session, project }) =>
    session.jobs.start('Exporting', (job) => exportLexicon(project, file, options, job)),
}
