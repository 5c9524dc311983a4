import { basename } from 'node:path'
import { z } from 'zod'
import type { ProjectRef } from '../../common/api/outputs.ts'
import { readUserFile, writeUserFile } from '../files/user-file.ts'
import { isProject } from './project.ts'

const MAX_RECENT = 8
const FILE = 'recent.json'

const recentFolders = () => readUserFile(FILE, z.array(z.string())) ?? []

/** One on a drive that is not connected is left out, and comes back with the drive. */
export function recentProjects(): ProjectRef[] {
  return recentFolders()
    .filter(isProject)
    .map((folder) => ({ name: basename(folder), folder }))
}

export function rememberProject(folder: string): void {
  const folders = [folder, ...recentFolders().filter((other) => other !== folder)].slice(0, MAX_RECENT)
  try {
    writeUserFile(FILE, folders)
  } catch {
    // A home folder that cannot be written must not keep a project from opening.
  }
}
