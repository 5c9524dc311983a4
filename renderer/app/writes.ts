import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { History } from '../../common/api/outputs.ts'
import { call, ConnectionError } from './api.ts'
import { delay } from './timing.ts'

const RETRY_MS = 1000

/** Sends changes to the project one at a time, in the order in which they were made. */
export const useWrites = defineStore('writes', () => {
  const pending = ref(0)
  const isOffline = ref(false)
  const history = ref<History>({ undo: null, redo: null })
  /** Goes up when the project has changed in a way that the workspaces must fetch. */
  const version = ref(0)
  let tail: Promise<unknown> = Promise.resolve()

  function enqueue<Result>(write: () => Promise<Result>): Promise<Result> {
    pending.value++
    const result = tail.then(write).finally(() => pending.value--)
    tail = result.catch(() => undefined)
    return result
  }

  /** For a write that has an id, and so cannot land twice. */
  async function untilAnswered<Result>(send: () => Promise<Result>): Promise<Result> {
    try {
      for (;;) {
        try {
          return await send()
        } catch (error) {
          if (!(error instanceof ConnectionError)) throw error
          isOffline.value = true
          await delay(RETRY_MS)
        }
      }
    } finally {
      isOffline.value = false
    }
  }

  async function refresh(): Promise<void> {
    history.value = await call('history/get', {})
    version.value++
  }

  /** A change whose effects the page cannot work out for itself. */
  function change<Result>(write: () => Promise<Result>): Promise<Result> {
    return enqueue(() => write().finally(refresh))
  }

  return {
    pending,
    isOffline,
    history,
    version,
    enqueue,
    untilAnswered,
    change,
    refresh,
    settled: () => tail,
  }
})
