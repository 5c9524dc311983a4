import type { AlignOutputs } from '../../common/api/align.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting } from '../corpus/settings.ts'

const REALIGNED_SINCE = `
  SELECT name FROM steps WHERE name LIKE 'realign %' AND state = 'applied'
    AND id > ifnull((SELECT id FROM steps WHERE name = 'align the corpus' ORDER BY id DESC LIMIT 1), 0)`

/** Read from the log, what was realigned since follows Undo, a restart and other windows. */
export function lastReport(project: Project): AlignOutputs['align/last'] {
  const report = readSetting(project, 'lastAlignment')
  if (!report) return { report: null, realignedIds: [] }
  const names = new Set(project.all<{ name: string }>(REALIGNED_SINCE).map(({ name }) => name))
  const realigned = [...report.failed, ...report.doubtful].filter(({ utterance }) =>
    names.has(`realign ${utterance}`),
  )
  return { report, realignedIds: realigned.map(({ utteranceId }) => utteranceId) }
}
