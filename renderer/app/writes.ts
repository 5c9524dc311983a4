import { defineStore } from 'pinia'
import { ref } from 'vue'
import type { History } from '../../common/api/outputs.ts'
import { call } from './api.ts'
import { untilAnswered } from './connection.ts'

/** Sends changes to the project one at a time, in the order in which they were made. */
export const useWrites = defineStore('writes', () => {
  const pending = ref(0)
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

  async function refresh(): Promise<void> {
    history.value = await call('history/get', {})
    version.value++
  }

  /** A change whose effects the page cannot work out for itself. */
  function change<Result>(write: () => Promise<Result>): Promise<Result> {
    return enqueue(() => write().finally(() => untilAnswered(refresh)))
  }

  return { pending, history, version, enqueue, change, refresh, settled: () => tail }
})
