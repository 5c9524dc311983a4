import type { ChangeMark } from '../../common/api/corpus.ts'
import type { PauseGroup, ThresholdsMs } from '../../common/thresholds.ts'
import { proposeThresholds } from '../../common/propose-thresholds.ts'
import { changesSince } from './change-feed.ts'
import type { Project } from './project.ts'
import { readSetting } from './settings.ts'

/** The silences inside utterances, by length. */
export function pauseGroups(project: Project): PauseGroup[] {
  return project.all(`
    SELECT pause_ms AS pauseMs, hand_level AS handLevel, count(*) AS count
    FROM breaks WHERE pause_ms > 0 GROUP BY pause_ms, hand_level`)
}

const proposals = new WeakMap<Project, { mark: ChangeMark; thresholdsMs: ThresholdsMs }>()

/** Every utterance that is opened needs them, so they are kept until a pause changes. */
function proposedThresholds(project: Project): ThresholdsMs {
  const last = proposals.get(project)
  const { mark, ids } = changesSince(project, 'pauses', last?.mark ?? null)
  if (last && ids?.length === 0) return last.thresholdsMs
  const thresholdsMs = proposeThresholds(pauseGroups(project))
  proposals.set(project, { mark, thresholdsMs })
  return thresholdsMs
}

/** The thresholds in force: a person's, or else those proposed from the pauses as they are now. */
export function thresholdsOf(project: Project): ThresholdsMs {
  return readSetting(project, 'thresholdsMs') ?? proposedThresholds(project)
}
