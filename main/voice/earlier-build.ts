import { existsSync, lstatSync, readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { FullBuildCause } from '../../common/full-build-causes.ts'
import { UserError } from '../../common/errors.ts'
import type { UnitsFileState } from '../corpus/settings.ts'
import { digestOfBytes } from '../files/digest.ts'
import { UNITS_FILE } from '../units/units-db.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { BUILD_VERSION, intactFiles, RECORD_FILE, STAMP_KEY, type BuildRecord } from './build-record.ts'

export interface EarlierBuild {
  record: BuildRecord
  stamp: string
  isIntact: (file: string) => boolean
  /** A change in place would also show in a snapshot that was made with links. */
  isLinked: boolean
}

/** Opening it also takes back the half of a change that a killed rebuild left. */
function metaOf(path: string): VoiceFile['meta'] | undefined {
  try {
    using voice = new VoiceFile(path)
    return voice.meta
  } catch {
    return undefined
  }
}

function recordTextIn(folder: string): string | undefined {
  try {
    return readFileSync(join(folder, RECORD_FILE), 'utf8')
  } catch {
    return undefined
  }
}

/** Without opening `units.db`, which a rebuild may be holding. */
export function stampIn(folder: string): string | undefined {
  const text = recordTextIn(folder)
  return text !== undefined && existsSync(join(folder, UNITS_FILE)) ? digestOfBytes(text) : undefined
}

/** The build in `folder` to go on from, or why there is none. Throws if a build must not replace what is there. */
export function earlierBuildIn(folder: string, last?: UnitsFileState): EarlierBuild | FullBuildCause {
  const path = join(folder, UNITS_FILE)
  const [stats, text] = [lstatSync(path, { throwIfNoEntry: false }), recordTextIn(folder)]
  if (!stats) return text === undefined ? 'first' : 'damaged'
  const meta = metaOf(path)
  if (!meta) return 'damaged'
  if (meta.pruned_method !== undefined) {
    throw new UserError(
      `${resolve(folder)} holds a pruned voice, which a build would replace. Choose another folder, or delete that one.`,
    )
  }
  const stamp = meta[STAMP_KEY]
  if (stamp === undefined || text === undefined) return 'unrecorded'
  if (stamp !== digestOfBytes(text)) return 'interrupted'
  const record = JSON.parse(text) as BuildRecord
  if (record.version !== BUILD_VERSION) return 'unrecorded'
  if (last?.stamp === stamp && last.modifiedMs !== stats.mtimeMs) return 'touched'
  const isLinked = stats.nlink > 1 || stats.isSymbolicLink()
  return { record, stamp, isIntact: intactFiles(folder, record), isLinked }
}
