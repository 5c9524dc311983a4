import type { CORPUS_INPUTS, CorpusOutputs } from '../../common/api/corpus.ts'
import { changesSince } from '../corpus/change-feed.ts'
import { historyOf } from '../corpus/history.ts'
import { progressOf } from '../corpus/progress/progress.ts'
import { remarkOn } from '../corpus/remarks.ts'
import { listUtterances, utteranceRow } from '../corpus/utterances.ts'
import type { HandlersOf } from './context.ts'

export const CORPUS_HANDLERS: HandlersOf<typeof CORPUS_INPUTS, CorpusOutputs> = {
  'corpus/changes': ({ since }, { project }) => {
    const { mark, ids } = changesSince(project, 'rows', since)
    return {
      mark,
      rows: ids?.map((id) => utteranceRow(project, id)) ?? listUtterances(project),
      isWhole: !ids,
    }
  },
  'corpus/progress': (_, { project }) => progressOf(project),
  'utterances/remark': ({ id, ...remarks }, { project }) => {
    remarkOn(project, id, remarks)
    return { row: utteranceRow(project, id), history: historyOf(project) }
  },
}
