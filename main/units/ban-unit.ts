import type { Input } from '../../common/api/inputs.ts'
import { UserError } from '../../common/errors.ts'
import { joinsOf } from '../../common/joins.ts'
import { editUtterance } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { findUtteranceId, loadUtterance } from '../corpus/utterances.ts'

/** Bans the phone that a unit of a voice was cut from, or lifts its ban, as one undoable edit. */
export function banUnit(project: Project, { stem, position, phone, isBanned }: Input<'units/ban'>): void {
  project.transaction(() => {
    const id = findUtteranceId(project, stem)
    if (id === undefined)
      throw new UserError(`The project has no utterance ${stem}. The voice may come from another project.`)
    const { annotation, revision } = loadUtterance(project, id)
    const found = joinsOf(annotation)[position]?.phone
    if (found?.symbol !== phone) {
      throw new UserError(
        `The phones of ${stem} have changed since the voice was built, and this "${phone}" is no longer in its place. Rebuild the voice, then try again.`,
      )
    }
    editUtterance(project, id, revision, { type: 'ban', index: found.firstIndex, isBanned })
  })
}
