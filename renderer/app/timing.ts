export const delay = (ms: number): Promise<void> => new Promise((resolve) => setTimeout(resolve, ms))

/** Keeps a slow answer from replacing a newer one. Each call gives a test of whether it is still the latest. */
export function latestOnly(): () => () => boolean {
  let latest = 0
  return () => {
    const ticket = ++latest
    return () => ticket === latest
  }
}
