import { createRequire } from 'node:module'
import { availableParallelism } from 'node:os'
import type { Piscina } from 'piscina'
import { UserError } from '../../common/errors.ts'
import { packagePath } from '../files/package-root.ts'
import type { Job } from './job.ts'

const MAX_THREADS = 8
const THREADS = Math.min(availableParallelism(), MAX_THREADS)
/** Enough to keep every thread busy, and few enough that waiting results stay small. */
const TASKS_IN_FLIGHT = THREADS * 3
const IDLE_MS = 5000
/** The editor asks for a few analyses at once. */
const PROMPT_THREADS = Math.min(THREADS, 2)

/** A function that `main/worker.ts` lists. Its input and result must survive structured cloning. */
export type Task<In, Out> = (input: In) => Out | Promise<Out>

/** An error loses its class and code on the way between threads, so it crosses as a sentence. */
export type Outcome<Out> = { value: Out } | { fault: string }

let jobPool: Piscina | undefined
/** Apart from the jobs' pool, so that the editor never waits behind a build. */
let promptPool: Piscina | undefined

function startPool(minThreads: number, maxThreads: number, idleTimeout: number): Piscina {
  const isSource = import.meta.filename.endsWith('.ts')
  const filename = packagePath(isSource ? 'main/worker.ts' : 'out/main/worker.js')
  // Loaded only now, since a short command needs no worker.
  const Pool = createRequire(import.meta.url)('piscina') as typeof Piscina
  return new Pool({ filename, minThreads, maxThreads, idleTimeout })
}

async function runIn<In, Out>(pool: Piscina, task: Task<In, Out>, input: In, signal?: AbortSignal) {
  const outcome: Outcome<Out> = await pool.run({ name: task.name, input }, { signal })
  if ('fault' in outcome) throw new UserError(outcome.fault)
  return outcome.value
}

/** Starts the threads of `inWorker` ahead of its first call. They do not keep the process alive. */
export function warmWorkers(): Piscina {
  return (promptPool ??= startPool(PROMPT_THREADS, PROMPT_THREADS, IDLE_MS))
}

/** Runs one short task that a person is waiting for. */
export function inWorker<In, Out>(task: Task<In, Out>, input: In): Promise<Out> {
  return runIn(warmWorkers(), task, input)
}

/** Like `mapInWorkers` in this thread, for work that is shorter than a worker's start. */
export async function* mapHere<In, Out>(
  task: Task<In, Out>,
  inputs: Iterable<In>,
  job: Job,
): AsyncGenerator<Out> {
  for (const input of inputs) {
    job.signal.throwIfAborted()
    yield await task(input)
  }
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
      jobPool ??= startPool(0, THREADS, IDLE_MS)
      // Each task has a signal of its own, as one signal takes few listeners without a warning.
      const result = runIn(jobPool, task, input, AbortSignal.any([job.signal]))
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
