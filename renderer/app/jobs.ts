import { defineStore } from 'pinia'
import { shallowRef } from 'vue'
import type { JobState, Progress } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { call } from './api.ts'
import { HeldError } from './connection.ts'
import { t } from './i18n.ts'
import { useNotices } from './notices.ts'
import { fromServer } from './server-text.ts'
import { delay } from './timing.ts'

const POLL_MS = 120
const QUIET_POLL_MS = 25

interface Running {
  title: string
  progress: Progress
  cancel(): unknown
}

/** The job goes on through a gap in the connection, which has its own notice. */
async function poll<Result>(job: JobState<Result>): Promise<JobState<Result>> {
  try {
    return (await call('jobs/get', { id: job.id })) as JobState<Result>
  } catch (error) {
    if (error instanceof HeldError && error.obstacle === 'connection') return job
    throw error
  }
}

export const useJobs = defineStore('jobs', () => {
  const running = shallowRef<Running | null>(null)

  /** Shows a job's progress until it ends, but for the first `quietMs`. Gives nothing if it was cancelled. */
  async function follow<Result>(started: JobState<Result>, quietMs = 0): Promise<Result | undefined> {
    const { id, title } = started
    const shownFromMs = performance.now() + quietMs
    let job = started
    try {
      while (job.state === 'running') {
        const isShown = performance.now() >= shownFromMs
        if (isShown)
          running.value = { title, progress: job.progress, cancel: () => call('jobs/cancel', { id }) }
        await delay(isShown ? POLL_MS : QUIET_POLL_MS)
        job = await poll(job)
      }
    } finally {
      running.value = null
    }
    if (job.state === 'failed') throw new UserError(job.error)
    if (job.state === 'cancelled') useNotices().tell(t('{job} was cancelled.', { job: fromServer(title) }))
    return job.result
  }

  return { running, follow }
})
