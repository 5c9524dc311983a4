import type { ALIGN_INPUTS, AlignOutputs } from '../../common/api/align.ts'
import { alignCorpus } from '../align/align-corpus.ts'
import { lastReport } from '../align/last-report.ts'
import { realign } from '../align/realign.ts'
import type { HandlersOf } from './context.ts'

export const ALIGN_HANDLERS: HandlersOf<typeof ALIGN_INPUTS, AlignOutputs> = {
  'align/start': (options, { session, project }) =>
    session.jobs.start('Aligning', (job) => alignCorpus(project, options, job)),
  'align/last': (_, { project }) => lastReport(project),
  'align/realign': (request, { session, project }) =>
    session.jobs.start('Realigning', (job) => realign(project, request, job)),
}
