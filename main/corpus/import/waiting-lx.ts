// Lx files that were imported before their speech. They are kept by take.
import { statSync } from 'node:fs'
import type { Project } from '../project.ts'
import type { InspectedAudio } from './inspect-audio.ts'
import { takeOf } from './lx-names.ts'

export function keepWaiting(project: Project, stem: string, lx: InspectedAudio): void {
  project.run('INSERT OR REPLACE INTO waiting_lx VALUES (?, ?)', takeOf(stem), JSON.stringify(lx))
}

export function stopWaiting(project: Project, stem: string): void {
  project.run('DELETE FROM waiting_lx WHERE stem = ?', takeOf(stem))
}

/** Nothing if the file has been moved or changed since. */
export function waitingLxOf(project: Project, stem: string): InspectedAudio | undefined {
  const row = project.one<{ audio: string }>('SELECT audio FROM waiting_lx WHERE stem = ?', takeOf(stem))
  const lx = row && (JSON.parse(row.audio) as InspectedAudio)
  return lx && isUntouched(lx) ? lx : undefined
}

function isUntouched({ file, recording }: InspectedAudio): boolean {
  try {
    const { size, mtimeMs } = statSync(file)
    return size === recording.bytes && mtimeMs === recording.modifiedMs
  } catch {
    return false
  }
}
