export const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** Keeps a slow answer from replacing a newer one. Each call gives a test of whether it is still the latest. */
export function latestOnly(): () => () => boolean {
  let latest = 0
  return () => {
    const ticket = ++latest
    return () => ticket === latest
  }
}

/** Calls that come while `work` runs make it run once more, so that a dragged slider piles up no requests. */
export function oneAtATime(work: () => Promise<void>): () => Promise<void> {
  let [isRunning, isDue] = [false, false]
  return async () => {
    isDue = true
    if (isRunning) return
    isRunning = true
    try {
      while (isDue) {
        isDue = false
        await work()
      }
    } finally {
      isRunning = false
    }
  }
}
