// For tests and measurements: what must hold of a project, whatever has happened to it.
import type { Annotation } from '../../common/annotation.ts'
import { addLabels } from './labels-only.ts'
import type { Project } from './project.ts'
import { readSetting } from './settings.ts'
import { loadUtterance } from './utterances.ts'

const idsOf = (project: Project) =>
  project.all<{ id: number }>('SELECT id FROM utterances ORDER BY stem').map(({ id }) => id)

/** The rows of an utterance, without its id. */
function rowsOf(project: Project, table: string, id: number): unknown[][] {
  return project
    .all<object>(`SELECT * FROM ${table} WHERE utterance_id = ? ORDER BY 2`, id)
    .map((row) => Object.values(row).slice(1))
}

function isOrdered({ tiers, sampleCount }: Annotation): boolean {
  return tiers.every(
    ({ kind, items }) =>
      items.every(({ sample }, at) => sample > (items[at - 1]?.sample ?? -1) && sample <= sampleCount) &&
      (kind === 'point' || (items[0]?.sample === 0 && items.at(-1)!.sample < sampleCount)),
  )
}

/** `empty` is a project in which the corpus-wide tables are worked out afresh. It is left empty. */
export function faultsOf(project: Project, empty: Project): string[] {
  const faults = project
    .all<{ integrity_check: string }>('PRAGMA integrity_check')
    .map((row) => row.integrity_check)
    .filter((verdict) => verdict !== 'ok')
  if (project.one('PRAGMA foreign_key_check')) faults.push('a row belongs to nothing')
  const compare = (what: string, stored: unknown, fresh: unknown) =>
    JSON.stringify(stored) === JSON.stringify(fresh) || faults.push(`${what} and the tiers disagree`)
  const phoneCount = (of: Project, id: number) =>
    of.one('SELECT phone_count FROM utterances WHERE id = ?', id)

  empty.run('BEGIN')
  try {
    for (const id of idsOf(project)) {
      const { stem, annotation } = loadUtterance(project, id)
      if (!isOrdered(annotation)) faults.push(`a tier of ${stem} is out of order`)
      const freshId = addLabels(empty, stem, annotation)
      compare(`the phone count of ${stem}`, phoneCount(project, id), phoneCount(empty, freshId))
      for (const table of ['breaks', 'diphones', 'phone_strings']) {
        const rows = rowsOf(project, table, id)
        // A search makes a phone string that is missing.
        if (table !== 'phone_strings' || rows.length > 0)
          compare(`the ${table} of ${stem}`, rows, rowsOf(empty, table, freshId))
      }
    }
    const tallies = 'SELECT * FROM phones ORDER BY symbol'
    compare('the phones', project.all(tallies), empty.all(tallies))
  } finally {
    empty.run('ROLLBACK')
  }
  return faults
}

/** All that people and imports have put in a project, by stem, with nothing that Undo leaves changed. */
export function contentOf(project: Project) {
  const utterances = idsOf(project).map((id) => {
    const { stem, text, annotation } = loadUtterance(project, id)
    const recording = project.one('SELECT sha256, lx_channel FROM recordings WHERE utterance_id = ?', id)
    return [stem, { text, annotation, recording, facts: rowsOf(project, 'facts', id) }] as const
  })
  return {
    utterances: new Map(utterances),
    thresholdsMs: readSetting(project, 'thresholdsMs'),
    phoneSet: readSetting(project, 'phoneSet'),
    editedPhones: new Map(readSetting(project, 'editedPhones')),
  }
}
