import { setImmediate } from 'node:timers/promises'
import type { Progress } from '../../common/api/outputs.ts'

/** What long work is given, in the studio and in the terminal alike. */
export interface Job {
  signal: AbortSignal
  report(progress: Progress): void
}

/** Lets requests and signals in between two steps on the main thread, and stops if cancelled. */
export async function checkpoint(job: Job, progress: Progress): Promise<void> {
  job.report(progress)
  await setImmediate()
  job.signal.throwIfAborted()
}

/** For work that nobody watches or cancels. */
export const quietJob: Job = { signal: new AbortController().signal, report: () => undefined }
