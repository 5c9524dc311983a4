export const formatCount = (count: number): string => count.toLocaleString('en')

export function formatLength(seconds: number): string {
  if (seconds < 60) return `${seconds.toFixed(1)} s`
  return seconds < 2 * 3600 ? `${(seconds / 60).toFixed(1)} min` : `${(seconds / 3600).toFixed(1)} h`
}

export const formatBytes = (bytes: number): string =>
  bytes < 1e9 ? `${(bytes / 1e6).toFixed(1)} MB` : `${(bytes / 1e9).toFixed(2)} GB`

/** The last two parts of a path, which is enough to tell the files of one import apart. */
export const shortPath = (path: string): string => path.split(/[/\\]/).slice(-2).join('/')
