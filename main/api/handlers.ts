import { join } from 'node:path'
import type { INPUTS } from '../../common/api/inputs.ts'
import type { Outputs } from '../../common/api/outputs.ts'
import { UserError } from '../../common/errors.ts'
import { breakSummary, listPauses, setThresholds } from '../breaks/grading.ts'
import { importDemo } from '../corpus/demo.ts'
import { editUtterance, historyOf, redo, undoOwn } from '../corpus/history.ts'
import { importCorpus } from '../corpus/import/import-corpus.ts'
import { listFolder } from '../corpus/list-folder.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { isProject, Project } from '../corpus/project.ts'
import { once } from '../corpus/receipts.ts'
import { soundKeyOf, storedRecording } from '../corpus/recordings.ts'
import { readSetting } from '../corpus/settings.ts'
import { waitingPhones } from '../corpus/untimed-phones.ts'
import { readFact } from '../corpus/utterance-facts.ts'
import { listUtterances, loadUtterance, utteranceExtent, utteranceRow } from '../corpus/utterances.ts'
import { exportCorpus } from '../export/export-corpus.ts'
import { userFolder } from '../files/user-folder.ts'
import { buildVoice, lastBuildOf } from '../voice/build-voice.ts'
import { ALIGN_HANDLERS } from './align-handlers.ts'
import { CATALOGUE_HANDLERS } from './catalogue-handlers.ts'
import type { HandlersOf } from './context.ts'
import { COPYING_HANDLERS } from './copying-handlers.ts'
import { CORPUS_HANDLERS } from './corpus-handlers.ts'
import { CONTOUR_HANDLERS } from './contour-handlers.ts'
import { DIPHONE_HANDLERS } from './diphone-handlers.ts'
import { EVALUATION_HANDLERS } from './evaluation-handlers.ts'
import { GLOTTIS_HANDLERS } from './glottis-handlers.ts'
import { LEXICON_HANDLERS } from './lexicon-handlers.ts'
import { LISTENING_TEST_HANDLERS } from './listening-test-handlers.ts'
import { PHONE_HANDLERS } from './phone-handlers.ts'
import { storePreferences } from './preferences.ts'
import { PRUNE_HANDLERS } from './prune-handlers.ts'
import { RECORD_HANDLERS } from './record-handlers.ts'
import { RECORDING_HANDLERS } from './recording-handlers.ts'
import { REVIEW_HANDLERS } from './review-handlers.ts'
import { SCRIPT_HANDLERS } from './script-handlers.ts'
import { SEARCH_HANDLERS } from './search-handlers.ts'
import { SPEAK_HANDLERS } from './speak-handlers.ts'
import { TEAM_HANDLERS } from './team-handlers.ts'

const DEMO_FOLDER = 'Synthetic demo'

function headOf(project: Project, id: number): Outputs['utterances/head'] {
  const { recording } = storedRecording(project, id)
  return {
    id,
    revision: utteranceExtent(project, id).revision,
    audioKey: soundKeyOf(recording),
    hasLx: recording.lxChannel !== null,
    closureCorrections: readFact(project, id, 'closureCorrections'),
    untimedPhones: waitingPhones(project, id),
    phoneSet: phoneSetOf(project),
    thresholdsMs: thresholdsOf(project),
  }
}

export const HANDLERS: HandlersOf<typeof INPUTS, Outputs> = {
  ...ALIGN_HANDLERS,
  ...CATALOGUE_HANDLERS,
  ...COPYING_HANDLERS,
  ...CORPUS_HANDLERS,
  ...DIPHONE_HANDLERS,
  ...EVALUATION_HANDLERS,
  ...PHONE_HANDLERS,
  ...PRUNE_HANDLERS,
  ...LEXICON_HANDLERS,
  ...LISTENING_TEST_HANDLERS,
  ...SCRIPT_HANDLERS,
  ...SEARCH_HANDLERS,
  ...SPEAK_HANDLERS,
  ...REVIEW_HANDLERS,
  ...TEAM_HANDLERS,
  ...GLOTTIS_HANDLERS,
  ...RECORD_HANDLERS,
  ...RECORDING_HANDLERS,
  ...CONTOUR_HANDLERS,
  'studio/state': (_, { session }) => session.state(),
  'studio/pulse': (_, { project }) => ({ outsideMark: project.outsideMark() }),
  'studio/create': async ({ folder }, { session }) => {
    if (isProject(folder))
      throw new UserError(`${folder} is a project already. Open it, or choose another name.`)
    await session.switchTo(() => Project.openOrCreate(folder))
    return session.state()
  },
  'studio/open': async ({ folder }, { session }) => {
    await session.switchTo(() => Project.open(folder))
    return session.state()
  },
  'studio/demo': async (_, { session }) => {
    await session.switchTo(() => Project.openOrCreate(join(userFolder(), DEMO_FOLDER)))
    return session.jobs.start('Making the demo', (job) => importDemo(session.project(), job))
  },
  'studio/close': async (_, { session }) => {
    await session.close()
    return session.state()
  },
  'preferences/set': ({ preferences }) => {
    storePreferences(preferences)
    return null
  },
  'folders/list': ({ folder }) => listFolder(folder),

  'jobs/get': ({ id }, { session }) => session.jobs.get(id),
  'jobs/cancel': async ({ id }, { session }) => {
    const job = session.jobs.get(id)
    await session.jobs.cancel()
    return job
  },

  'corpus/list': (_, { project }) => listUtterances(project),
  'corpus/import': ({ paths, ...options }, { session, project }) =>
    session.jobs.start('Importing', (job) => importCorpus(project, paths, options, job)),
  'corpus/last-import': (_, { project }) => readSetting(project, 'lastImport'),

  'utterances/get': ({ id }, { project }) => {
    const { revision, annotation } = loadUtterance(project, id)
    return { ...headOf(project, id), revision, annotation }
  },
  'utterances/head': ({ id }, { project }) => headOf(project, id),
  'utterances/edit': ({ id, revision, edit, editId }, { project }) => {
    const stored = once(project, editId, () => editUtterance(project, id, revision, edit))
    return { revision: stored, row: utteranceRow(project, id), history: historyOf(project) }
  },

  'history/get': (_, { project }) => historyOf(project),
  'history/undo': ({ knownStepId }, { project }) => undoOwn(project, knownStepId),
  'history/redo': (_, { project }) => redo(project),

  'breaks/get': (_, { project }) => breakSummary(project),
  'breaks/list': ({ fromMs, belowMs }, { project }) => listPauses(project, fromMs, belowMs),
  'breaks/set-thresholds': ({ thresholdsMs }, { project }) => {
    setThresholds(project, thresholdsMs)
    return breakSummary(project)
  },

  'build/start': ({ folder, isFull }, { session, project }) =>
    session.jobs.start('Building', (job) => buildVoice(project, folder, job, { isFull })),
  'build/last': (_, { project }) => lastBuildOf(project),
  'export/start': ({ format, folder, pho }, { session, project }) =>
    session.jobs.start('Exporting', (job) => exportCorpus(project, format, folder, job, pho)),
}
