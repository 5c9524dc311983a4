import type { Command } from '../app/command.ts'
import { showDialog } from '../app/dialogs.ts'
import { useJobs } from '../app/jobs.ts'
import { inProject } from '../app/studio.ts'
import { useCorpus } from '../corpus/corpus.ts'
import { useLostRecordings } from './lost-recordings.ts'

const hasRecordings = () => inProject() && useCorpus().rows.length > 0

export const RECORDING_COMMANDS = {
  'recordings.channels': {
    group: 'Utterance',
    title: 'Choose channels',
    isEnabled: hasRecordings,
    run: showDialog('channels'),
  },
  'recordings.check': {
    group: 'Project',
    title: 'Check for lost recordings',
    isEnabled: hasRecordings,
    run: () => useLostRecordings().show(),
  },
  'recordings.relink': {
    group: 'Project',
    title: 'Relink recordings',
    isEnabled: () => hasRecordings() && !useJobs().running,
    run: () => useLostRecordings().pickAndRelink(),
  },
} satisfies Record<string, Command>
