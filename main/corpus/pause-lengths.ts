import type { PauseGroup, ThresholdsMs } from '../../common/thresholds.ts'
import { proposeThresholds } from '../../common/propose-thresholds.ts'
import type { Project } from './project.ts'
import { readSetting } from './settings.ts'

/** The silences inside utterances, by length. */
export function pauseGroups(project: Project): PauseGroup[] {
  return project.all(`
    SELECT pause_ms AS pauseMs, hand_level AS handLevel, count(*) AS count
    FROM breaks WHERE pause_ms > 0 GROUP BY pause_ms, hand_level`)
}

/** The thresholds in force: a person's, or else those proposed from the pauses as they are now. */
export function thresholdsOf(project: Project): ThresholdsMs {
  return readSetting(project, 'thresholdsMs') ?? proposeThresholds(pauseGroups(project))
}
