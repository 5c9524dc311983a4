import { setImmediate } from 'node:timers/promises'
import { PHONE_TIER, phoneItems, type Status } from '../../../common/annotation.ts'
import type { ChangeMark } from '../../../common/api/corpus.ts'
import { segmentsOf } from '../../../common/segments.ts'
import { changesSince } from '../change-feed.ts'
import type { Project } from '../project.ts'
import { loadUtterance } from '../utterances.ts'

/** Other requests get their turn after this many utterances. */
const SLICE = 200

/** How far the work on one utterance has come. */
export interface Standing {
  status: Status
  seconds: number
  /** Those of the phone tier. There is none between two silences. */
  boundaries: number
  checkedBoundaries: number
}

function signedBoundaries(project: Project, id: number): number {
  const sql = `SELECT 1 FROM tiers WHERE utterance_id = ? AND position = ${PHONE_TIER} AND instr(items, '"by":')`
  if (!project.one(sql, id)) return 0
  const { annotation } = loadUtterance(project, id)
  const items = phoneItems(annotation)
  return segmentsOf(annotation).filter(({ firstIndex }) => firstIndex > 0 && items[firstIndex]!.by).length
}

function standingOf(project: Project, id: number): Standing {
  const { status, seconds, boundaries } = project.one<Standing>(
    `SELECT status, 1.0 * sample_count / sample_rate AS seconds,
       (SELECT count(*) FROM diphones WHERE utterance_id = id) AS boundaries
     FROM utterances WHERE id = ?`,
    id,
  )!
  const checkedBoundaries =
    status === 'done' ? boundaries : status === 'edited' ? signedBoundaries(project, id) : 0
  return { status, seconds, boundaries, checkedBoundaries }
}

/** Every utterance's standing. After the first reading, only those that have changed are read again. */
export class Standings {
  readonly byId = new Map<number, Standing>()
  readonly #stale = new Set<number>()
  #mark: ChangeMark | null = null

  async catchUp(project: Project): Promise<void> {
    const { mark, ids } = changesSince(project, 'rows', this.#mark)
    this.#mark = mark
    for (const id of ids ?? project.all<{ id: number }>('SELECT id FROM utterances').map(({ id }) => id))
      this.#stale.add(id)
    for (const id of this.#stale) {
      this.byId.set(id, standingOf(project, id))
      this.#stale.delete(id)
      if (this.#stale.size % SLICE === 0) await setImmediate()
    }
  }
}
