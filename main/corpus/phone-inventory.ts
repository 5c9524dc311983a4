import { readFileSync } from 'node:fs'
import type { PhoneTally } from '../../common/api/phones.ts'
import { phoneSetFor, type PhoneSet } from '../../common/phone-set.ts'
import { packagePath } from '../files/package-root.ts'
import { withLikeness } from '../korean/phone-likeness.ts'
import { LOG_MS_SCALE } from './corpus-index.ts'
import { importedCounts } from './edited-phones.ts'
import type { Project } from './project.ts'
import { readSetting } from './settings.ts'

/** In order of preference, where a corpus fits several. */
export const KNOWN_SETS = ['kr1', 'etri', 'hn1', 'jamo'].map((name) =>
  withLikeness(
    JSON.parse(readFileSync(packagePath('resources', 'phone-sets', `${name}.json`), 'utf8')) as PhoneSet,
  ),
)

export function phoneInventory(project: Project): PhoneTally[] {
  return project.all(
    `SELECT symbol, count, exp(1.0 * log_ms_sum / count / ${LOG_MS_SCALE}) AS typicalMs FROM phones ORDER BY symbol`,
  )
}

/** The set in force: a person's, or else that of the imported labels, so that a typing error never joins it. */
export function phoneSetOf(project: Project): PhoneSet {
  const stored = readSetting(project, 'phoneSet')
  if (stored) return stored
  const counts = new Map(phoneInventory(project).map(({ symbol, count }) => [symbol, count]))
  const imported = importedCounts(project, counts)
  if (imported.size > 0) return phoneSetFor(imported, KNOWN_SETS)
  return { ...phoneSetFor(counts, KNOWN_SETS), takesAnyLabel: true }
}

export function typicalDurationsMs(project: Project): Map<string, number> {
  return new Map(phoneInventory(project).map(({ symbol, typicalMs }) => [symbol, typicalMs]))
}
