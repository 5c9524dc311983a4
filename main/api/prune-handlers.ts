import type { PRUNE_INPUTS, PruneOutputs } from '../../common/api/prune.ts'
import { previewPruning } from '../prune/preview.ts'
import { pruneVoice } from '../prune/prune-voice.ts'
import { addVoice } from '../speak/voice-list.ts'
import type { HandlersOf } from './context.ts'

export const PRUNE_HANDLERS: HandlersOf<typeof PRUNE_INPUTS, PruneOutputs> = {
  'prune/preview': (choice) => previewPruning(choice),
  'prune/start': (request, { session, project }) =>
    session.jobs.start('Pruning', async (job) => {
      const report = await pruneVoice(request, job)
      if (!project.readOnlyReason) addVoice(project, report.folder)
      return report
    }),
}
