import { AsyncLocalStorage } from 'node:async_hooks'

const windows = new AsyncLocalStorage<string | null>()

/** All that `work` writes, and any job that it starts, is that window's doing. */
export const onBehalfOf = <Result>(window: string | null, work: () => Result): Result =>
  windows.run(window, work)

/** The studio's window that asked for the work in hand. Null for the command line and for scripts. */
export const currentWindow = (): string | null => windows.getStore() ?? null
