// The project keeps a path and a hash for each file of sound, and never the file itself.
import { statSync, type Stats } from 'node:fs'
import { relative, resolve, sep } from 'node:path'
import type { FileFault } from '../../common/api/recordings.ts'
import type { AudioFile } from '../audio/types.ts'
import { hashFile } from '../files/hash-file.ts'
import type { Project } from './project.ts'

export interface KeptFile extends Required<AudioFile> {
  /** From the project's folder, once the file is stored. */
  relativePath?: string
  sha256: string
  bytes: number
  modifiedMs: number
}

/** A copied corpus has new times throughout, and the editor asks for one file again and again. */
const hashes = new Map<string, { stamp: string; sha256: Promise<string> }>()

export const relativePathOf = (project: Project, path: string): string =>
  relative(project.folder, path).replaceAll(sep, '/')

/** Where to look: beside the project first, in case both were moved. */
export function placesOf(project: Project, { path, relativePath }: KeptFile): string[] {
  return [...new Set([resolve(project.folder, relativePath ?? path), path])]
}

/** A build asks of every recording, and a trip to another thread takes longer than the answer. */
function statOf(path: string): Stats | undefined {
  try {
    return statSync(path)
  } catch {
    return undefined
  }
}

/** Finds the file, and makes sure that it still holds the sound that was labelled. */
export async function findFile(
  project: Project,
  file: KeptFile,
): Promise<{ path: string; fault?: FileFault }> {
  let changedPath: string | undefined
  for (const path of placesOf(project, file)) {
    const found = statOf(path)
    if (!found?.isFile()) continue
    const isSame =
      found.size === file.bytes &&
      (found.mtimeMs === file.modifiedMs ||
        (await hashOnce(path, `${found.size}/${found.mtimeMs}/${found.ctimeMs}`)) === file.sha256)
    if (isSame) return { path }
    changedPath = path
  }
  return changedPath ? { path: changedPath, fault: 'changed' } : { path: file.path, fault: 'missing' }
}

function hashOnce(path: string, stamp: string): Promise<string> {
  if (hashes.get(path)?.stamp !== stamp) {
    const sha256 = hashFile(path)
    hashes.set(path, { stamp, sha256 })
    sha256.catch(() => hashes.delete(path))
  }
  return hashes.get(path)!.sha256
}

export const faultMessage = (path: string, fault: FileFault): string =>
  fault === 'changed'
    ? `${path} has changed since it was imported. Put the original back, relink it, or import this one.`
    : `${path} is missing. Relink it from the folder where it is now; its labels are kept.`
