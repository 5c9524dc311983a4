import { indexAt, phoneItems } from '../../common/annotation.ts'
import { planEdit } from '../../common/edits.ts'
import { StaleError } from '../../common/errors.ts'
import { commitStep, type Change } from '../corpus/history.ts'
import { currentAuthor, type Project } from '../corpus/project.ts'
import { loadUtterance } from '../corpus/utterances.ts'

export interface InstanceRef {
  utteranceId: number
  boundarySample: number
}

/** Makes one instance stand for its diphone. `null` goes back to the automatic choice. */
export function chooseInstance(
  project: Project,
  left: string,
  right: string,
  instance: InstanceRef | null,
): void {
  function mark({ utteranceId, boundarySample }: InstanceRef, chosen: boolean): Change {
    const { annotation } = loadUtterance(project, utteranceId)
    const index = indexAt(phoneItems(annotation), boundarySample)
    return {
      kind: 'utterance',
      id: utteranceId,
      patch: planEdit(annotation, { type: 'choose', index, chosen }, currentAuthor()),
    }
  }

  function* changes(): Generator<Change> {
    const all = project.all<InstanceRef & { chosen: number }>(
      `SELECT utterance_id AS utteranceId, boundary_sample AS boundarySample, chosen
       FROM diphones WHERE left_phone = ? AND right_phone = ?`,
      left,
      right,
    )
    const wanted = all.find(
      (row) => row.utteranceId === instance?.utteranceId && row.boundarySample === instance.boundarySample,
    )
    if (instance && !wanted)
      throw new StaleError('That instance has been edited since it was listed. Choose again.')
    for (const row of all) if (row.chosen && row !== wanted) yield mark(row, false)
    if (wanted) yield mark(wanted, true)
  }

  commitStep(project, `choose diphone ${left}-${right}`, changes())
}
