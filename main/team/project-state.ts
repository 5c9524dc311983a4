import type { Project } from '../corpus/project.ts'

export const lastStepId = (project: Project): number =>
  project.one<{ id: number }>('SELECT ifnull(max(id), 0) AS id FROM steps')!.id

/** Differs after any edit, undo or import. */
export function stateOf(project: Project): string {
  return JSON.stringify([
    lastStepId(project),
    project.one(`SELECT max(id) FROM steps WHERE state = 'applied'`),
    project.one('SELECT count(*), total(revision) FROM utterances'),
    project.one('SELECT total(modified_ms) FROM recordings'),
  ])
}
