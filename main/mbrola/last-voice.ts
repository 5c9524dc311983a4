// The MBROLA voice that the studio last wrote, which Build reports on and Listen speaks with.
import { existsSync } from 'node:fs'
import { join } from 'node:path'
import type { WrittenMbrola } from '../../common/api/copying.ts'
import type { MbrolaReport } from '../../common/api/mbrola.ts'
import { lastStepId } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting, writeSetting } from '../corpus/settings.ts'
import { digestOf } from '../files/digest.ts'
import type { Job } from '../jobs/job.ts'
import { fingerprintOf } from '../voice/build-voice.ts'
import { writeMbrolaVoice } from './write-voice.ts'

const stateOf = (project: Project) => digestOf(fingerprintOf(project), lastStepId(project))

export const proposedFileOf = (project: Project): string =>
  readSetting(project, 'lastMbrola')?.file ?? join(project.folder, 'mbrola', project.name)

export async function writeAndRemember(
  project: Project,
  file: string,
  job: Job,
  options?: Parameters<typeof writeMbrolaVoice>[3],
): Promise<MbrolaReport> {
  const fingerprint = stateOf(project)
  const report = await writeMbrolaVoice(project, file, job, options)
  if (!project.readOnlyReason)
    writeSetting(project, 'lastMbrola', { ...report, fingerprint, finishedAt: new Date().toISOString() })
  return report
}

export function lastMbrolaOf(project: Project): WrittenMbrola | null {
  const stored = readSetting(project, 'lastMbrola')
  if (!stored || !existsSync(stored.file)) return null
  const { fingerprint, ...written } = stored
  return { ...written, isStale: fingerprint !== stateOf(project) }
}
