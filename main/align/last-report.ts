import type { AlignOutputs } from '../../common/api/align.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting } from '../corpus/settings.ts'

export const CORPUS_STEP_NAME = 'align the corpus'
export const utteranceStepName = (stem: string): string => `realign ${stem}`

const REALIGNED_SINCE = `
  SELECT name FROM steps WHERE name LIKE ? AND state = 'applied'
    AND id > ifnull((SELECT id FROM steps WHERE name = ? ORDER BY id DESC LIMIT 1), 0)`

/** Read from the log, what was realigned since follows Undo, a restart and other windows. */
export function lastReport(project: Project): AlignOutputs['align/last'] {
  const report = readSetting(project, 'lastAlignment')
  if (!report) return { report: null, realignedIds: [] }
  const steps = project.all<{ name: string }>(REALIGNED_SINCE, utteranceStepName('%'), CORPUS_STEP_NAME)
  const names = new Set(steps.map(({ name }) => name))
  const realigned = [...report.failed, ...report.doubtful].filter(({ utterance }) =>
    names.has(utteranceStepName(utterance)),
  )
  return { report, realignedIds: realigned.map(({ utteranceId }) => utteranceId) }
}
