import { realpathSync } from 'node:fs'
import { join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import type { Project } from './project.ts'

/** The same file may be reached by several paths. */
function realPath(path: string): string | undefined {
  try {
    return realpathSync.native(path)
  } catch {
    return undefined
  }
}

/** Notes the label files and transcripts that were given to an import, used or not. */
export function rememberSources(project: Project, files: Iterable<string>): void {
  project.transaction(() => {
    for (const file of files) project.run('INSERT OR IGNORE INTO sources VALUES (?)', realPath(file) ?? file)
  })
}

export const isSource = (project: Project, file: string): boolean =>
  project.one('SELECT 1 FROM sources WHERE path = ?', realPath(file) ?? null) !== undefined

/** They may be the only copy of the aligner's labels, or of work done in Praat. */
export function refuseOverwritingSources(project: Project, folder: string, files: string[]): void {
  const source = files
    .map((file) => realPath(join(folder, file)))
    .find((path) => path && isSource(project, path))
  if (source)
    throw new UserError(
      `The export would write over ${source}, which was given to an import. Choose another folder.`,
    )
}
