import { isAbsolute, resolve } from 'node:path'
import type { AlignReport } from '../../common/api/align.ts'
import type { Borrowing } from '../../common/api/diphones.ts'
import type { LastEvaluation } from '../../common/api/evaluation.ts'
import type { MbrolaReport } from '../../common/api/mbrola.ts'
import type { ImportReport, LastBuild } from '../../common/api/outputs.ts'
import type { LastCheck } from '../../common/api/review.ts'
import type { RecordingFault } from '../../common/api/suspects.ts'
import type { CatalogueEdit } from '../../common/catalogue.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { relativePathOf } from './kept-file.ts'
import type { Project } from './project.ts'

/** `units.db` as a build left it, by which a change that no build made is known. */
export interface UnitsFileState {
  stamp: string
  modifiedMs: number
}

export interface Settings {
  /** Set by a person. Until then the proposed ones apply. */
  thresholdsMs: ThresholdsMs
  /** Set by a person. Until then it follows from the imported labels. */
  phoneSet: PhoneSet
  /** How many phones of each symbol the edits have added, less those that they have taken away. */
  editedPhones: [symbol: string, count: number][]
  catalogueEdits: CatalogueEdit[]
  /** Which recorded diphone stands in for each missing one. */
  borrowings: Borrowing[]
  lastImport: ImportReport
  lastAlignment: AlignReport
  lastCheck: LastCheck
  lastEvaluation: Omit<LastEvaluation, 'isStale'> & { fingerprint: string }
  recordingFaults: RecordingFault[]
  /** The folders of the voices that were pruned from this project's or added to its list. */
  otherVoices: string[]
  lastMbrola: MbrolaReport & { finishedAt: string; fingerprint: string }
  lastBuild: Omit<LastBuild, 'isStale'> & { fingerprint: string; unitsFile?: UnitsFileState }
}

type MapFolder = (folder: string) => string

/** The settings that name voices. A voice inside the project is stored by its place there, and so moves with it. */
const VOICE_FOLDERS: { [Key in keyof Settings]?: (value: Settings[Key], map: MapFolder) => Settings[Key] } = {
  otherVoices: (folders, map) => folders.map(map),
  lastBuild: (build, map) => ({ ...build, folder: map(build.folder) }),
  lastMbrola: (written, map) => ({ ...written, file: map(written.file) }),
}

function withFolders<Key extends keyof Settings>(key: Key, value: Settings[Key] | null, map: MapFolder) {
  return value && (VOICE_FOLDERS[key]?.(value, map) ?? value)
}

export function readSetting<Key extends keyof Settings>(project: Project, key: Key): Settings[Key] | null {
  const row = project.one<{ value: string }>('SELECT value FROM settings WHERE key = ?', key)
  const stored = row ? (JSON.parse(row.value) as Settings[Key] | null) : null
  return withFolders(key, stored, (folder) => resolve(project.folder, folder))
}

export function writeSetting<Key extends keyof Settings>(
  project: Project,
  key: Key,
  value: Settings[Key] | null,
): void {
  const stored = withFolders(key, value, (folder) => {
    const place = relativePathOf(project, folder)
    return isAbsolute(place) || place.split('/')[0] === '..' ? folder : place
  })
  project.run('INSERT OR REPLACE INTO settings VALUES (?, ?)', key, JSON.stringify(stored))
}
