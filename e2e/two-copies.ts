import { cpSync } from 'node:fs'
import { join } from 'node:path'
import { phoneItems } from '../common/annotation.ts'
import { editUtterance } from '../main/corpus/history.ts'
import { Project } from '../main/corpus/project.ts'
import { findUtteranceId, loadUtterance } from '../main/corpus/utterances.ts'

function shiftBoundaries(folder, author, shifts) {
  const [project, authorBefore] = [Project.open(folder), process.env.MADI_AUTHOR]
  process.env.MADI_AUTHOR = author
  const id = findUtteranceId(project, 'demo_001')
  for (const [index, samples] of shifts) {
    const { revision, annotation } = loadUtterance(project, id)
    const sample = phoneItems(annotation)[index].sample + samples
    editUtterance(project, id, revision, { type: 'move', tier: 0, index, sample })
  }
  process.env.MADI_AUTHOR = authorBefore ?? ''
  project.close()
}

/**
 * The demo, and a copy of it named `other`. Both have moved the third and fourth boundaries of the
 * first utterance, and each has moved one more. Gives the copy's corrections file.
 */
export function twoCopies(madi, scratch) {
  const [ours, theirs] = [join(scratch, 'demo'), join(scratch, 'other')]
  madi('demo', ours)
  cpSync(ours, theirs, { recursive: true })
  shiftBoundaries(ours, 'BO', [
    [2, -80],
    [3, -80],
    [5, -80],
  ])
  shiftBoundaries(theirs, 'ANA', [
    [2, 160],
    [3, 240],
    [4, 64],
  ])
  const file = join(scratch, 'other.json')
  madi('corrections', theirs, '--out', file)
  return file
}
