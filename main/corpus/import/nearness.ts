import { dirname, sep } from 'node:path'

/** A file, or an entry of a file that names its recording with folders. */
export interface Place {
  file: string
  folders?: string[]
}

const foldersOfPath = (path: string) => dirname(path).normalize('NFC').split(sep)

/**
 * How many folders a place shares with a recording, from the root down. Names that they share further on add
 * a fraction, so that of `lab/kim` and `lab/lee`, the first is nearer to `wav/kim`.
 */
export function nearness({ file, folders = [] }: Place, recording: string): number {
  const [ours, theirs] = [foldersOfPath(file), foldersOfPath(recording)]
  const parting = ours.findIndex((folder, depth) => folder !== theirs[depth])
  const depth = parting < 0 ? ours.length : parting
  const alike = [
    ...ours.slice(depth).filter((folder) => theirs.includes(folder, depth)),
    ...folders.filter((folder) => theirs.includes(folder)),
  ].length
  return depth + alike / (alike + 1)
}
