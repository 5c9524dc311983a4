import type { JobState } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { explain } from '../files/explain.ts'
import type { Job } from './job.ts'

interface Entry {
  state: JobState
  controller: AbortController
  finished: Promise<void>
}

/** The studio's long work: one job at a time, which pages poll and may cancel. */
export class JobBoard {
  #latest?: Entry

  get running(): JobState | null {
    return this.#latest?.state.state === 'running' ? this.#latest.state : null
  }

  start<Result>(title: string, work: (job: Job) => Promise<Result>): JobState<Result> {
    if (this.running)
      throw new UserError(`"${this.running.title}" is still running. Wait for it, or cancel it.`)
    const controller = new AbortController()
    const id = (this.#latest?.state.id ?? 0) + 1
    const state: JobState<Result> = {
      id,
      title,
      state: 'running',
      progress: { stage: title, done: 0, total: 0 },
    }
    const finished = work({
      signal: controller.signal,
      report: (progress) => (state.progress = progress),
    }).then(
      (result) => void Object.assign(state, { state: 'done', result }),
      (error: unknown) => {
        if (controller.signal.aborted) state.state = 'cancelled'
        else Object.assign(state, { state: 'failed', error: explain(error) })
      },
    )
    this.#latest = { state, controller, finished }
    return state
  }

  get(id: number): JobState {
    if (this.#latest?.state.id !== id) throw new UserError('That job is no longer known to the studio.')
    return this.#latest.state
  }

  /** Resolves once the job has stopped and cleaned up. */
  async cancel(): Promise<void> {
    this.#latest?.controller.abort()
    await this.#latest?.finished
  }
}
