import type { DiphoneInstance, PhonePair } from '../../common/api/diphones.ts'
import { UserError } from '../../common/errors.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording, type Recording } from '../corpus/recordings.ts'
import { quietJob } from '../jobs/job.ts'
import { fitnessOf } from './fitness.ts'
import { candidatesOf, usualDurationsMs, type Candidate } from './instances.ts'
import { Judge, type Judged } from './judge.ts'

/** Nobody looks further down a list, and a common diphone of a large corpus has tens of thousands. */
const MOST_LISTED = 500

/** A judge that looks for each recording when it first needs it. */
export function judgeOf(project: Project): Judge {
  const found = new Map<number, Promise<Recording | undefined>>()
  function recordingOf(id: number) {
    const recording =
      found.get(id) ??
      locateRecording(project, id).catch((error: unknown) => {
        if (error instanceof UserError) return undefined
        throw error
      })
    found.set(id, recording)
    return recording
  }
  return new Judge(project, phoneSetOf(project), recordingOf, quietJob)
}

/** A diphone's instances, best first: the short list by fitness, then the rest by duration. A voice takes the first. */
export async function rankInstances(
  project: Project,
  name: PhonePair,
  judge = judgeOf(project),
  most = MOST_LISTED,
): Promise<DiphoneInstance[]> {
  const candidates = candidatesOf(project, name, usualDurationsMs(project))
  const shortList = await judge.shortListOf(candidates)
  const [ranked] = await judge.rank([shortList], await judge.normsOf([name.left, name.right]))
  const rest = candidates.filter((candidate) => !shortList.includes(candidate))
  const listed: (Candidate & Partial<Judged>)[] = [...ranked!, ...rest].slice(0, most)

  const instances: DiphoneInstance[] = []
  for (const row of listed) {
    const { utteranceId, stem, status, sampleRate, startSample, boundarySample, endSample, leftMs, rightMs } =
      row
    const hasRecording = await judge.recordingOf(utteranceId)
    instances.push({
      ...{ utteranceId, stem, status, sampleRate, startSample, boundarySample, endSample, leftMs, rightMs },
      cut: judge.cutOf(row),
      chosenByHand: row.chosen > 0,
      isPrompted: row.isPrompted,
      drawback: hasRecording ? (row.isUsable ? null : 'unusable') : 'noRecording',
      fitness: row.costs ? fitnessOf(row.costs) : null,
    })
  }
  return instances
}
