import type { EVALUATION_INPUTS, EvaluationOutputs } from '../../common/api/evaluation.ts'
import { evaluateProject, lastEvaluationOf } from '../prune/evaluate-project.ts'
import { listTriphones, triphoneFigure } from '../prune/triphone-figure.ts'
import type { HandlersOf } from './context.ts'

export const EVALUATION_HANDLERS: HandlersOf<typeof EVALUATION_INPUTS, EvaluationOutputs> = {
  'evaluation/start': (options, { session, project }) =>
    session.jobs.start('Evaluating', (job) => evaluateProject(project, options, job)),
  'evaluation/last': (_, { project }) => lastEvaluationOf(project),
  'evaluation/triphones': (request, { session }) =>
    session.jobs.start('Counting selections', (job) => listTriphones(request, job)),
  'evaluation/triphone': (request) => triphoneFigure(request),
}
