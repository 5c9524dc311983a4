import { createHash } from 'node:crypto'
import { join } from 'node:path'
import type { StudioState } from '../../common/api/outputs.ts'
import { ClosedError, UserError } from '../../common/errors.ts'
import { lastStepId } from '../corpus/history.ts'
import { currentAuthor, type Project } from '../corpus/project.ts'
import { recentProjects, rememberProject } from '../corpus/recent-projects.ts'
import { readSetting } from '../corpus/settings.ts'
import { JobBoard } from '../jobs/job-board.ts'
import { warmWorkers } from '../jobs/pool.ts'
import { recoverTakes } from '../record/store-take.ts'
import { readPreferences } from './preferences.ts'

const keyOf = (project: Project) => createHash('sha256').update(project.folder).digest('hex').slice(0, 16)

/** What one running studio holds: the open project, and the job working on it. */
export class Session {
  readonly jobs = new JobBoard()
  #project?: Project

  /** `key` is the project that the caller believes is open. A script may leave it out. */
  project(key?: string): Project {
    if (key !== undefined && (!this.#project || key !== keyOf(this.#project))) {
      throw new ClosedError('This project is no longer open in Madi. Open it again, or reload this window.')
    }
    if (!this.#project) throw new UserError('No project is open.')
    this.#project.refuseIfMoved()
    return this.#project
  }

  /** The project that is open stays so if `open` throws. */
  async switchTo(open: () => Project): Promise<void> {
    const project = open()
    await this.close()
    this.#project = project
    rememberProject(project.folder)
    warmWorkers()
    // A full disk must not keep the project shut. The files wait for the next opening.
    if (!project.readOnlyReason) await recoverTakes(project).catch(console.error)
  }

  async close(): Promise<void> {
    await this.jobs.cancel()
    this.#project?.close()
    this.#project = undefined
  }

  state(): StudioState {
    const project = this.#project?.hasMoved ? undefined : this.#project
    return {
      project: project
        ? {
            name: project.name,
            folder: project.folder,
            key: keyOf(project),
            voiceFolder: readSetting(project, 'lastBuild')?.folder ?? join(project.folder, 'voice'),
            exportFolder: join(project.folder, 'export'),
            lastStepId: lastStepId(project),
            outsideMark: project.outsideMark(),
            readOnlyReason: project.readOnlyReason ?? null,
          }
        : null,
      recent: recentProjects(),
      author: currentAuthor(),
      preferences: readPreferences(),
      job: this.jobs.running,
    }
  }
}
