import type { LISTENING_TEST_INPUTS, ListeningTestOutputs } from '../../common/api/listening-test.ts'
import { exportTable } from '../export/export-table.ts'
import { createTest } from '../listening-test/create-test.ts'
import { TABLE_MAKERS } from '../listening-test/result-tables.ts'
import { resultsOf } from '../listening-test/results.ts'
import {
  answersOf,
  answerTrial,
  joinTest,
  removeListener,
  trialWavsBase64,
} from '../listening-test/sittings.ts'
import { deleteTest, listTests, loadTest, stimulusBase64 } from '../listening-test/tests.ts'
import type { HandlersOf } from './context.ts'

export const LISTENING_TEST_HANDLERS: HandlersOf<typeof LISTENING_TEST_INPUTS, ListeningTestOutputs> = {
  'listening/list': (_, { project }) => listTests(project),
  'listening/create': (design, { session, project }) =>
    session.jobs.start('Making the listening test', (job) => createTest(project, design, job)),
  'listening/delete': ({ testId }, { project }) => {
    deleteTest(project, testId)
    return null
  },
  'listening/join': ({ testId, name }, { project }) => joinTest(project, testId, name),
  'listening/remove-listener': ({ listenerId }, { project }) => {
    removeListener(project, listenerId)
    return null
  },
  'listening/trial': ({ listenerId, position }, { project }) => ({
    wavsBase64: trialWavsBase64(project, listenerId, position),
  }),
  'listening/answer': ({ listenerId, position, answer }, { project }) => {
    answerTrial(project, listenerId, position, answer)
    return null
  },
  'listening/results': ({ testId }, { project }) =>
    resultsOf(loadTest(project, testId), answersOf(project, testId)),
  'listening/stimulus': ({ testId, voice, sentence }, { project }) => ({
    wavBase64: stimulusBase64(project, testId, voice, sentence),
  }),
  'listening/export': ({ testId, table, file }, { project }) => ({
    file: exportTable(file, TABLE_MAKERS[table](loadTest(project, testId), answersOf(project, testId))),
  }),
}
