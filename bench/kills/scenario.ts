import { deepStrictEqual } from 'node:assert'
import { cpSync, existsSync, readdirSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { contentOf, faultsOf } from '../../main/corpus/integrity.ts'
import { Project } from '../../main/corpus/project.ts'
import type { Run } from './victim.ts'

/** Work to be killed. It runs in a copy of `start`, whose project is the folder `project`. */
export interface Scenario extends Run {
  start: string
  /** Throws if a promise is broken. Otherwise it says where the kill fell. `finished` had no kill. */
  judge(folder: string, finished: string, answered: number): string | Promise<string>
}

export const projectIn = (folder: string): string => join(folder, 'project')

export function copyOf(folder: string, copy: string): string {
  cpSync(folder, copy, { recursive: true })
  return copy
}

export const leftoversIn = (folder: string): string[] =>
  existsSync(folder) ? readdirSync(folder).filter((name) => name.startsWith('.madi-writing')) : []

/** All that a project holds, with its log. */
export function stateOf(project: Project) {
  return {
    ...contentOf(project),
    steps: project.all('SELECT name, changes, state FROM steps ORDER BY id'),
  }
}
export type State = ReturnType<typeof stateOf>

/** Opens the project as a user would, and makes sure that it is sound and can be written. */
export function soundStateIn(folder: string): State {
  const [project, empty] = [Project.open(projectIn(folder)), Project.openOrCreate(join(folder, 'empty'))]
  try {
    deepStrictEqual([project.readOnlyReason, faultsOf(project, empty)], [undefined, []])
    deepStrictEqual(leftoversIn(project.folder), [], 'something half written is left in the project')
    return stateOf(project)
  } finally {
    project.close()
    empty.close()
  }
}

/** The position of `found` among the outcomes that are allowed. */
export function oneOf<Value>(found: Value, allowed: Value[], fault: string): number {
  const position = allowed.findIndex((outcome) => isDeepStrictEqual(found, outcome))
  if (position < 0) throw new Error(fault)
  return position
}
