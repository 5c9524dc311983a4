import { tmpdir } from 'node:os'
import type { Evaluation, ExperimentOptions, LastEvaluation } from '../../common/api/evaluation.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting, writeSetting } from '../corpus/settings.ts'
import { Staging } from '../files/staging.ts'
import type { Job } from '../jobs/job.ts'
import type { Inventory } from '../units/inventory.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { fingerprintOf, lastBuildOf } from '../voice/build-voice.ts'
import { writeVoice } from '../voice/write-voice.ts'
import { runExperiment } from './experiment.ts'

function inventoryIn(folder: string): Inventory {
  using voice = new VoiceFile(folder)
  return voice.inventory()
}

function lastBuilt(project: Project): Inventory | undefined {
  const build = lastBuildOf(project)
  if (!build || build.isStale) return undefined
  try {
    const inventory = inventoryIn(build.folder)
    // Something else may have been written there since.
    return inventory.count === build.report.units ? inventory : undefined
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}

async function builtAside(project: Project, job: Job): Promise<Inventory> {
  using staging = new Staging(tmpdir(), 'file')
  await writeVoice(project, staging.path, job)
  return inventoryIn(staging.path)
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
