import { readdirSync, realpathSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { isProject } from '../corpus/project.ts'
import { refuseNewer } from '../files/database.ts'
import { UNITS_FILE, UNITS_SCHEMA } from '../units/units-db.ts'
import { VoiceFile } from '../units/voice-file.ts'

function isPruned(path: string): boolean {
  try {
    using voice = new VoiceFile(path)
    return voice.meta.pruned_method !== undefined
  } catch {
    return false
  }
}

/** Throws unless a voice pruned from the file `source` can go in `folder` at the cost of no more than an earlier one. */
export function checkDestination(folder: string, source: string): void {
  const stats = statSync(folder, { throwIfNoEntry: false })
  if (!stats) return
  if (!stats.isDirectory())
    throw new UserError(`${folder} is a file, and a voice is a folder. Choose another folder.`)
  if (isProject(folder))
    throw new UserError(
      `${folder} is a project, and a voice needs a folder of its own. Choose another folder.`,
    )
  if (!readdirSync(folder).some((name) => name.toLowerCase() === UNITS_FILE)) return
  const path = join(folder, UNITS_FILE)
  if (statSync(path, { throwIfNoEntry: false }) && realpathSync.native(path) === realpathSync.native(source))
    throw new UserError(`${folder} is the voice that is being pruned. Choose another folder.`)
  refuseNewer(path, UNITS_SCHEMA)
  if (!isPruned(path))
    throw new UserError(
      `${folder} has a ${UNITS_FILE} that no pruning wrote, which would be lost. Choose another folder.`,
    )
}
