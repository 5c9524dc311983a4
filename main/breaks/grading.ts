import type { BreakSummary, PauseRow } from '../../common/api/outputs.ts'
import { proposeThresholds } from '../../common/propose-thresholds.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { commitStep } from '../corpus/history.ts'
import { pauseGroups } from '../corpus/pause-lengths.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting } from '../corpus/settings.ts'

export function breakSummary(project: Project): BreakSummary {
  const groups = pauseGroups(project)
  const proposedMs = proposeThresholds(groups)
  const chosenMs = readSetting(project, 'thresholdsMs')
  const { count } = project.one<{ count: number }>('SELECT count(*) AS count FROM breaks WHERE pause_ms = 0')!
  return {
    groups,
    proposedMs,
    thresholdsMs: chosenMs ?? proposedMs,
    isProposed: !chosenMs,
    silentMarks: count,
  }
}

/** `null` goes back to the proposed thresholds. Levels set by hand are not touched. */
export function setThresholds(project: Project, to: ThresholdsMs | null): void {
  const from = readSetting(project, 'thresholdsMs')
  if (String(from) !== String(to))
    commitStep(project, 'set pause thresholds', [{ kind: 'thresholds', from, to }])
}

/** From 0, the list includes the breaks marked where there is no silence. */
export function listPauses(project: Project, fromMs: number, belowMs: number): PauseRow[] {
  return project.all(
    `SELECT id AS utteranceId, stem, sample_rate AS sampleRate, start_sample AS startSample, end_sample AS endSample,
       pause_ms AS pauseMs, hand_level AS handLevel, before, after
     FROM breaks JOIN utterances ON id = utterance_id
     WHERE pause_ms >= ? AND pause_ms < ? ORDER BY pause_ms, stem, start_sample`,
    fromMs,
    belowMs,
  )
}
