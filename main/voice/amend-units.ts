// A rebuild writes the utterances that it redid to a new `units.db`. Here they meet those that it kept.
import { UserError } from '../../common/errors.ts'
import { codeOf } from '../files/explain.ts'
import type { FileSet } from '../files/manifest.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { UNITS_FILE, UnitsDbWriter } from '../units/units-db.ts'
import { VoiceFile } from '../units/voice-file.ts'

/** The old `units.db` cannot be used in the way that was tried. Nothing has changed, and the build can start again. */
export class CannotAmend extends Error {
  readonly fault: 'held' | 'damaged'

  constructor(fault: CannotAmend['fault']) {
    super(`${UNITS_FILE} is ${fault}`)
    this.fault = fault
  }
}

export function amending<Result>(step: () => Result): Result {
  try {
    return step()
  } catch (error) {
    if (/^SQLITE_(BUSY|READONLY)/.test(codeOf(error))) throw new CannotAmend('held')
    throw /^SQLITE_(CORRUPT|NOTADB)/.test(codeOf(error)) ? new CannotAmend('damaged') : error
  }
}

/** Opens the voice's own file, and changes it in a transaction that ends just before the other files are swapped. */
export function amendInPlace(path: string, redone: UnitsDbWriter, keptIds: Set<number>, set: FileSet) {
  const unitsDb = set.whileWriting.use(amending(() => new UnitsDbWriter(path, { isInUse: true })))
  amending(() => {
    for (const id of unitsDb.utteranceIds()) if (!keptIds.has(id)) unitsDb.removeUtterance(id)
    for (const id of redone.utteranceIds()) unitsDb.copyUtterance(redone, id)
  })
  set.keep([UNITS_FILE])
  set.beforeSwap = () => amending(() => unitsDb.commit())
  return unitsDb
}

/** Makes the new file whole. A reader of the old one reads on undisturbed. */
export async function copyKept(path: string, redone: UnitsDbWriter, keptIds: Set<number>, job: Job) {
  using old = new VoiceFile(path)
  for (const [done, id] of [...keptIds].entries()) {
    await checkpoint(job, { stage: `Writing ${UNITS_FILE}`, done, total: keptIds.size })
    try {
      redone.copyUtterance(old, id)
    } catch (error) {
      throw error instanceof UserError ? new CannotAmend('damaged') : error
    }
  }
}
