import { createHash } from 'node:crypto'
import { lstatSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { BuildResult, LastBuild } from '../../common/api/outputs.ts'
import { FULL_BUILD_CAUSES, type FullBuildCause } from '../../common/full-build-causes.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting, writeSetting } from '../corpus/settings.ts'
import { listUtterances } from '../corpus/utterances.ts'
import { refuseNewer } from '../files/database.ts'
import { replaceFileSet } from '../files/manifest.ts'
import { noteWritingIn } from '../files/staging.ts'
import type { Job } from '../jobs/job.ts'
import { UNITS_FILE, UNITS_SCHEMA } from '../units/units-db.ts'
import { CannotAmend } from './amend-units.ts'
import { earlierBuildIn, stampIn } from './earlier-build.ts'
import { lexiconKeyOf } from './input-keys.ts'
import { writeVoice } from './write-voice.ts'

interface Attempt {
  fullBecause?: FullBuildCause
  mayAmendInPlace: boolean
}

async function replaceVoice(
  snapshot: Project,
  folder: string,
  { fullBecause, mayAmendInPlace }: Attempt,
  job: Job,
): ReturnType<typeof writeVoice> {
  const last = readSetting(snapshot, 'lastBuild')
  try {
    return await replaceFileSet(folder, async (staging, set) => {
      // Only now is the folder this build's alone, and clear of what a killed one left.
      const found = earlierBuildIn(folder, last?.folder === resolve(folder) ? last.unitsFile : undefined)
      const earlier = fullBecause ?? found
      if (typeof earlier !== 'string')
        return writeVoice(snapshot, staging, job, { earlier, folder, set, mayAmendInPlace })
      const written = await writeVoice(snapshot, staging, job)
      return { ...written, result: { ...written.result, fullBecause: earlier } }
    })
  } catch (error) {
    if (!(error instanceof CannotAmend)) throw error
    const next = error.fault === 'damaged' ? error.fault : undefined
    return replaceVoice(snapshot, folder, { fullBecause: next, mayAmendInPlace: false }, job)
  }
}

/**
 * Builds the voice from the project as it is now. Editing can go on meanwhile. Unless it `isFull`, what still holds of
 * an earlier build in `folder` is kept.
 */
export async function buildVoice(
  project: Project,
  folder: string,
  job: Job,
  { isFull = false } = {},
): Promise<BuildResult> {
  const startedAt = performance.now()
  const unitsPath = join(folder, UNITS_FILE)
  refuseNewer(unitsPath, UNITS_SCHEMA)
  using _note = noteWritingIn(folder, project.folder)
  const attempt: Attempt = { fullBecause: isFull ? 'asked' : undefined, mayAmendInPlace: true }
  const { result, stamp, fingerprint } = await project.withSnapshot(async (snapshot) => ({
    ...(await replaceVoice(snapshot, folder, attempt, job)),
    fingerprint: fingerprintOf(snapshot),
  }))
  const cause = result.fullBecause && FULL_BUILD_CAUSES[result.fullBecause]
  if (cause) result.warnings = [cause, ...result.warnings]
  writeSetting(project, 'lastBuild', {
    report: result,
    fingerprint,
    unitsFile: { stamp, modifiedMs: lstatSync(unitsPath).mtimeMs },
    folder: resolve(folder),
    finishedAt: new Date().toISOString(),
    seconds: (performance.now() - startedAt) / 1000,
  })
  return result
}

export function lastBuildOf(project: Project): LastBuild | null {
  const stored = readSetting(project, 'lastBuild')
  if (!stored) return null
  const { fingerprint, unitsFile, ...build } = stored
  const lacksSome = build.report.utterances < listUtterances(project).filter((row) => row.phones > 0).length
  // The voice may have been deleted since, or a copy of the project may have built over it.
  const isThere = unitsFile !== undefined && stampIn(build.folder) === unitsFile.stamp
  return { ...build, isStale: lacksSome || !isThere || fingerprint !== fingerprintOf(project) }
}

/** Changes whenever something that a build reads does. */
export function fingerprintOf(project: Project): string {
  const rows = project.all(
    'SELECT revision, text, sha256, speech_channel FROM utterances JOIN recordings ON utterance_id = id ORDER BY id',
  )
  const glottal = project.all(
    `SELECT utterance_id, lx_channel, lx_file ->> 'sha256', lx_file ->> 'raw', value FROM recordings
     LEFT JOIN (SELECT * FROM facts WHERE key = 'closureCorrections') USING (utterance_id)
     WHERE coalesce(lx_channel, value) IS NOT NULL ORDER BY utterance_id`,
  )
  const lexicon = lexiconKeyOf(project)
  return createHash('sha256')
    .update(JSON.stringify([rows, thresholdsOf(project), phoneSetOf(project), glottal, lexicon]))
    .digest('hex')
}
