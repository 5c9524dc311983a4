import { tmpdir } from 'node:os'
import type { Evaluation, ExperimentOptions, LastEvaluation } from '../../common/api/evaluation.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting, writeSetting } from '../corpus/settings.ts'
import { Staging } from '../files/staging.ts'
import type { Job } from '../jobs/job.ts'
import type { Inventory } from '../units/inventory.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { STAMP_KEY } from '../voice/build-record.ts'
import { fingerprintOf, lastBuildOf } from '../voice/build-voice.ts'
import { writeVoice } from '../voice/write-voice.ts'
import { runExperiment } from './experiment.ts'

function lastBuilt(project: Project): Inventory | undefined {
  const build = lastBuildOf(project)
  if (!build || build.isStale) return undefined
  try {
    using voice = new VoiceFile(build.folder)
    // Something else may have been written there since: a pruning of it, or the build of a copy of the project.
    const isOurs = voice.meta[STAMP_KEY] === readSetting(project, 'lastBuild')!.unitsFile?.stamp
    return isOurs && voice.meta.pruned_method === undefined ? voice.inventory() : undefined
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

async function builtAside(project: Project, job: Job): Promise<Inventory> {
  using staging = new Staging(tmpdir(), 'file')
  await writeVoice(project, staging.path, job)
  using voice = new VoiceFile(staging.path)
  return voice.inventory()
}

/** Runs the experiment on the project as it is now. A build is made aside unless the last one is current. */
export async function evaluateProject(
  project: Project,
  options: ExperimentOptions,
  job: Job,
): Promise<Evaluation> {
  const { evaluation, fingerprint } = await project.withSnapshot(async (snapshot) => {
    const inventory = lastBuilt(snapshot) ?? (await builtAside(snapshot, job))
    return {
      evaluation: await runExperiment(inventory, snapshot, options, job),
      fingerprint: fingerprintOf(snapshot),
    }
  })
  if (!project.readOnlyReason)
    writeSetting(project, 'lastEvaluation', {
      ...evaluation,
      fingerprint,
      finishedAt: new Date().toISOString(),
    })
  return evaluation
}

export function lastEvaluationOf(project: Project): LastEvaluation | null {
  const stored = readSetting(project, 'lastEvaluation')
  if (!stored) return null
  const { fingerprint, ...evaluation } = stored
  return { ...evaluation, isStale: fingerprint !== fingerprintOf(project) }
}
