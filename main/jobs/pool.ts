import { availableParallelism } from 'node:os'
import { Piscina } from 'piscina'
import { UserError } from '../../common/errors.ts'
import { packagePath } from '../files/package-root.ts'
import type { Job } from './job.ts'

const MAX_THREADS = 8
const THREADS = Math.min(availableParallelism(), MAX_THREADS)
/** Enough to keep every thread busy, and few enough that waiting results stay small. */
const TASKS_IN_FLIGHT = THREADS * 3
const IDLE_MS = 5000

/** A function that `main/worker.ts` lists. Its input and result must survive structured cloning. */
export type Task<In, Out> = (input: In) => Out | Promise<Out>

/** An error loses its class and code on the way between threads, so it crosses as a sentence. */
export type Outcome<Out> = { value: Out } | { fault: string }

let pool: Piscina | undefined

function workerPool(): Piscina {
  const isSource = import.meta.filename.endsWith('.ts')
  pool ??= new Piscina({
    filename: packagePath(isSource ? 'main/worker.ts' : 'out/main/worker.js'),
    minThreads: 0,
    maxThreads: THREADS,
    idleTimeout: IDLE_MS,
  })
  return pool
}

async function runInWorker<In, Out>(task: Task<In, Out>, input: In, job: Job): Promise<Out> {
  // Each task has a signal of its own, as one signal takes few listeners without a warning.
  const signal = AbortSignal.any([job.signal])
  const outcome: Outcome<Out> = await workerPool().run({ name: task.name, input }, { signal })
  if ('fault' in outcome) throw new UserError(outcome.fault)
  return outcome.value
}

/** Runs a task on each input in worker threads, and yields the results in the inputs' order. */
export async function* mapInWorkers<In, Out>(
  task: Task<In, Out>,
  inputs: Iterable<In>,
  job: Job,
): AsyncGenerator<Out> {
  const running: Promise<Out>[] = []
  try {
    for (const input of inputs) {
      job.signal.throwIfAborted()
      const result = runInWorker(task, input, job)
      // It is awaited in its turn; until then a failure must not count as unhandled.
      result.catch(() => undefined)
      running.push(result)
      if (running.length >= TASKS_IN_FLIGHT) yield await running.shift()!
    }
    while (running.length > 0) yield await running.shift()!
  } finally {
    // No task may still be writing when the caller cleans up.
    await Promise.allSettled(running)
  }
}
