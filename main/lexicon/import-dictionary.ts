import { basename, resolve } from 'node:path'
import type { DictionaryReport } from '../../common/api/lexicon.ts'
import { counted } from '../../common/numbers.ts'
import type { Project } from '../corpus/project.ts'
import { rememberSources } from '../corpus/source-files.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import { putEntries } from './edit-lexicon.ts'
import { lexiconState } from './listing.ts'
import { readDictionaryFile } from './read/dictionary-file.ts'
import type { DictionaryFile } from './read/read-dictionary.ts'

const NAMED_LINES = 5

/** Stores a file's entries as one undoable step. */
export function storeDictionary(
  project: Project,
  file: string,
  { entries, faults, notes }: DictionaryFile,
): DictionaryReport {
  const tally = putEntries(project, `import dictionary ${basename(file)}`, entries)
  rememberSources(project, [file])
  const more = faults.length - NAMED_LINES
  const warnings = [
    ...notes,
    ...faults.slice(0, NAMED_LINES).map((fault) => `Left out of ${basename(file)}: ${fault}`),
    ...(more > 0 ? [`Left out of ${basename(file)}: ${counted(more, 'more line')}.`] : []),
    ...lexiconState(project).warnings,
  ]
  return { file, ...tally, skippedLines: faults.length, warnings }
}

/** Adds a dictionary to the lexicon. A word that is there already takes the file's pronunciations. */
export async function importDictionary(project: Project, path: string, job: Job): Promise<DictionaryReport> {
  const file = resolve(path)
  await checkpoint(job, { stage: 'Reading the dictionary', done: 0, total: 0 })
  const read: DictionaryFile[] = []
  for await (const dictionary of mapInWorkers(readDictionaryFile, [file], job)) read.push(dictionary)
  await checkpoint(job, { stage: 'Storing the dictionary', done: 0, total: 0 })
  return storeDictionary(project, file, read[0]!)
}
