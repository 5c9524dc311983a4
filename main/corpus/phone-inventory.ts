import { readFileSync } from 'node:fs'
import { phoneSetFor, type PhoneSet } from '../../common/phone-set.ts'
import { packagePath } from '../files/package-root.ts'
import { LOG_MS_SCALE } from './corpus-index.ts'
import type { Project } from './project.ts'

/** In order of preference, where a corpus fits several. */
const KNOWN_SETS = ['kr1', 'etri', 'hn1', 'jamo'].map(
  (name) =>
    JSON.parse(readFileSync(packagePath('resources', 'phone-sets', `${name}.json`), 'utf8')) as PhoneSet,
)

export interface PhoneTally {
  symbol: string
  count: number
  /** The geometric mean of its durations. */
  typicalMs: number
}

export function phoneInventory(project: Project): PhoneTally[] {
  return project.all(
    `SELECT symbol, count, exp(1.0 * log_ms_sum / count / ${LOG_MS_SCALE}) AS typicalMs FROM phones ORDER BY symbol`,
  )
}

export function phoneSetOf(project: Project): PhoneSet {
  return phoneSetFor(new Map(phoneInventory(project).map(({ symbol, count }) => [symbol, count])), KNOWN_SETS)
}

export function typicalDurationsMs(project: Project): Map<string, number> {
  return new Map(phoneInventory(project).map(({ symbol, typicalMs }) => [symbol, typicalMs]))
}
