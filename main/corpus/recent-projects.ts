import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { z } from 'zod'
import type { ProjectRef } from '../../common/api/outputs.ts'
import { userFolder } from '../files/user-folder.ts'
import { isProject } from './project.ts'

const MAX_RECENT = 8

const listFile = () => join(userFolder(), 'recent.json')

function recentFolders(): string[] {
  try {
    return z.array(z.string()).parse(JSON.parse(readFileSync(listFile(), 'utf8')))
  } catch {
    return []
  }
}

/** One on a drive that is not connected is left out, and comes back with the drive. */
export function recentProjects(): ProjectRef[] {
  return recentFolders()
    .filter(isProject)
    .map((folder) => ({ name: basename(folder), folder }))
}

export function rememberProject(folder: string): void {
  const folders = [folder, ...recentFolders().filter((other) => other !== folder)].slice(0, MAX_RECENT)
  try {
    mkdirSync(userFolder(), { recursive: true })
    const aside = `${listFile()}.${process.pid}`
    writeFileSync(aside, JSON.stringify(folders, null, 2))
    renameSync(aside, listFile())
  } catch {
    // A home folder that cannot be written must not keep a project from opening.
  }
}
