import { UserError } from '../../common/errors.ts'
import { draftEntry, type LexiconEntry } from '../../common/lexicon.ts'
import { commitStep } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { entryOf, pack, type PackedEntry } from './store.ts'

export interface Tally {
  added: number
  changed: number
  unchanged: number
}

const isSame = (a: PackedEntry, b: PackedEntry) => a.every((field, index) => field === b[index])

/** Stores entries in place of those with their spellings, as one step. */
export function putEntries(project: Project, stepName: string, entries: LexiconEntry[]): Tally {
  return project.transaction(() => {
    const [from, to]: [PackedEntry[], PackedEntry[]] = [[], []]
    for (const entry of entries) {
      const old = entryOf(project, entry.spelling)
      if (old && isSame(pack(old), pack(entry))) continue
      if (old) from.push(pack(old))
      to.push(pack(entry))
    }
    if (to.length > 0) commitStep(project, stepName, [{ kind: 'lexicon', from, to }])
    return { added: to.length - from.length, changed: from.length, unchanged: entries.length - to.length }
  })
}

/** Adds an entry, or puts it in place of the one that is spelt `replaced`. Gives it as it is stored. */
export function saveEntry(
  project: Project,
  spelling: string,
  pronunciations: string[],
  replaced?: string,
): LexiconEntry {
  const entry = draftEntry(spelling, pronunciations)
  if (typeof entry === 'string') throw new UserError(entry)
  project.transaction(() => {
    const old = replaced === undefined ? undefined : entryOf(project, replaced)
    if (entry.spelling !== replaced && entryOf(project, entry.spelling))
      throw new UserError(`The lexicon already has "${entry.spelling}". Change that entry.`)
    if (old && isSame(pack(old), pack(entry))) return
    const name = `${old ? 'change' : 'add'} lexicon entry "${entry.spelling}"`
    commitStep(project, name, [{ kind: 'lexicon', from: old ? [pack(old)] : [], to: [pack(entry)] }])
  })
  return entry
}

export function deleteEntry(project: Project, spelling: string): void {
  project.transaction(() => {
    const old = entryOf(project, spelling)
    if (old)
      commitStep(project, `delete lexicon entry "${spelling}"`, [
        { kind: 'lexicon', from: [pack(old)], to: [] },
      ])
  })
}
