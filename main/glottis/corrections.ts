import { correctClosures, type ClosureCorrections } from '../../common/closures.ts'
import { UserError } from '../../common/errors.ts'
import { setFact } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { readFact } from '../corpus/utterance-facts.ts'

/** It leaves the tiers unread, which in a long recording take longer to load than a block to analyse. */
export function utteranceExtent(project: Project, id: number): { stem: string; sampleCount: number } {
  const sql = 'SELECT stem, sample_count AS sampleCount FROM utterances WHERE id = ?'
  const row = project.one<{ stem: string; sampleCount: number }>(sql, id)
  if (!row) throw new UserError(`The project has no utterance number ${id}.`)
  return row
}

/** Makes one undoable step of a person's change to the closures, and returns all their corrections. */
export function storeCorrection(
  project: Project,
  id: number,
  change: { remove: number[]; add: number[] },
): ClosureCorrections {
  const { stem, sampleCount } = utteranceExtent(project, id)
  const outside = [...change.remove, ...change.add].find((sample) => sample >= sampleCount)
  if (outside !== undefined) {
    throw new UserError(`No closure can be at sample ${outside}: ${stem} ends at sample ${sampleCount}.`)
  }
  return project.transaction(() => {
    const corrections = correctClosures(readFact(project, id, 'closureCorrections'), change)
    setFact(project, `correct closures in ${stem}`, id, 'closureCorrections', corrections)
    return corrections
  })
}
