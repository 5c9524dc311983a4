import { correctClosures, type ClosureCorrections } from '../../common/closures.ts'
import { UserError } from '../../common/errors.ts'
import { closureStepName, setFact } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { readFact } from '../corpus/utterance-facts.ts'
import { utteranceExtent } from '../corpus/utterances.ts'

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
    setFact(project, closureStepName(stem), id, 'closureCorrections', corrections)
    return corrections
  })
}
