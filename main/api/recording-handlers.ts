import type { RECORDING_INPUTS, RecordingOutputs } from '../../common/api/recordings.ts'
import { surveyChannels } from '../contours/channel-survey.ts'
import { chooseChannels } from '../corpus/channel-choice.ts'
import { lostFiles, relink } from '../corpus/relink.ts'
import type { HandlersOf } from './context.ts'

export const RECORDING_HANDLERS: HandlersOf<typeof RECORDING_INPUTS, RecordingOutputs> = {
  'recordings/channels': ({ id }, { project }) => surveyChannels(project, id),
  'recordings/set-channels': ({ id, scope, ...choice }, { project }) => ({
    changed: chooseChannels(project, id, choice, scope),
  }),
  'recordings/lost': (_, { project }) => lostFiles(project),
  'recordings/relink': ({ paths }, { session, project }) =>
    session.jobs.start('Relinking', (job) => relink(project, paths, job)),
}
