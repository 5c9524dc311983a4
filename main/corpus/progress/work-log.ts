import { setImmediate } from 'node:timers/promises'
import type { Work } from '../../../common/api/corpus.ts'
import type { Project } from '../project.ts'

/** A longer gap between two edits is a rest, and does not count as work. */
const LONGEST_GAP_SECONDS = 5 * 60
/** Other requests get their turn after this many rows. */
const SLICE = 2000

interface Target {
  position: number
  stepId: number
  utteranceId: number
  isStatusChange: number
  author: string
  day: string
  atSeconds: number
}

type Shift = Omit<Work, 'touchedIds' | 'finishedIds'> & { touchedIds: Set<number> }

/** The log of changes to labels, summed by day and author. It only grows, so each row is read once. */
export class WorkLog {
  /** The time before each edit counts towards the utterance that it changed. */
  readonly workSecondsById = new Map<number, number>()
  readonly #shifts = new Map<string, Shift>()
  readonly #statusChanges = new Map<number, { stepId: number; shift: Shift }[]>()
  readonly #lastEditSeconds = new Map<string, number>()
  #last?: Target

  async catchUp(project: Project): Promise<void> {
    for (;;) {
      const targets = project.all<Target>(
        `SELECT step_targets.rowid AS position, id AS stepId, utterance_id AS utteranceId, author,
           tier IS NULL AS isStatusChange, date(made_at, 'localtime') AS day, unixepoch(made_at, 'subsec') AS atSeconds
         FROM step_targets CROSS JOIN steps ON id = step_id WHERE position > ? ORDER BY position LIMIT ${SLICE}`,
        this.#last?.position ?? 0,
      )
      for (const target of targets) this.#add(target)
      if (targets.length < SLICE) return
      await setImmediate()
    }
  }

  #add(target: Target): void {
    const { stepId, utteranceId: id, author, day, atSeconds } = target
    const key = `${day} ${author}`
    const shift = this.#shifts.get(key) ?? { day, author, edits: 0, workSeconds: 0, touchedIds: new Set() }
    this.#shifts.set(key, shift)
    shift.touchedIds.add(id)
    if (target.isStatusChange)
      this.#statusChanges.set(id, [...(this.#statusChanges.get(id) ?? []), { stepId, shift }])

    if (stepId !== this.#last?.stepId) {
      const gapSeconds = atSeconds - (this.#lastEditSeconds.get(author) ?? -Infinity)
      this.#lastEditSeconds.set(author, atSeconds)
      shift.edits++
      if (gapSeconds >= 0 && gapSeconds <= LONGEST_GAP_SECONDS) {
        shift.workSeconds += gapSeconds
        this.workSecondsById.set(id, (this.workSecondsById.get(id) ?? 0) + gapSeconds)
      }
    }
    this.#last = target
  }

  /** Gives each utterance that is done to the shift that made it so, and lists them in that order too. */
  summary(project: Project, doneIds: number[]): { work: Work[]; finishedIds: number[] } {
    const takenBack = new Set(
      project
        .all<{ id: number }>(`SELECT id FROM steps WHERE state IN ('undone', 'abandoned')`)
        .map(({ id }) => id),
    )
    const finishes = doneIds
      .flatMap((id) => {
        const change = this.#statusChanges.get(id)?.findLast(({ stepId }) => !takenBack.has(stepId))
        return change ? [{ id, stepId: change.stepId, shift: change.shift }] : []
      })
      .sort((a, b) => a.stepId - b.stepId)
    const byShift = Map.groupBy(finishes, ({ shift }) => shift)
    const work = [...this.#shifts.values()].map((shift) => ({
      ...shift,
      touchedIds: [...shift.touchedIds],
      finishedIds: byShift.get(shift)?.map(({ id }) => id) ?? [],
    }))
    return { work, finishedIds: finishes.map(({ id }) => id) }
  }
}
