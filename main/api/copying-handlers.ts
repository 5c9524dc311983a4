import type { COPYING_INPUTS, CopyingOutputs } from '../../common/api/copying.ts'
import { copyUtterance, factsOf, saveCopy } from '../mbrola/copy-utterance.ts'
import { lastMbrolaOf, proposedFileOf, writeAndRemember } from '../mbrola/last-voice.ts'
import { readVoiceFile } from '../mbrola/read-voice.ts'
import { findMbrola } from '../mbrola/run-mbrola.ts'
import type { HandlersOf } from './context.ts'

export const COPYING_HANDLERS: HandlersOf<typeof COPYING_INPUTS, CopyingOutputs> = {
  'mbrola/write': ({ file }, { session, project }) =>
    session.jobs.start('Writing the MBROLA voice', (job) => writeAndRemember(project, file, job)),
  'mbrola/state': (_, { project }) => ({
    last: lastMbrolaOf(project),
    proposedFile: proposedFileOf(project),
    hasMbrola: findMbrola() !== undefined,
  }),
  'mbrola/describe': async ({ file }) => factsOf(await readVoiceFile(file)),
  'copy/make': (request, { project }) => copyUtterance(project, request),
  'copy/save': ({ file, format, ...request }, { project }) => saveCopy(project, request, file, format),
}
