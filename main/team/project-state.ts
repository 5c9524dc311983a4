import { lastStepId } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'

/** Differs after any edit, undo or import. */
export function stateOf(project: Project): string {
  return JSON.stringify([
    lastStepId(project),
    project.one(`SELECT max(id) FROM steps WHERE state = 'applied'`),
    project.one('SELECT count(*), total(revision) FROM utterances'),
    project.one('SELECT total(modified_ms) FROM recordings'),
  ])
}
