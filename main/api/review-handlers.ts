import type { REVIEW_INPUTS, ReviewOutputs } from '../../common/api/review.ts'
import { readSetting } from '../corpus/settings.ts'
import { checkCorpus } from '../review/check-corpus.ts'
import { listQueue, marksOf, queueEntry } from '../review/queue/list-queue.ts'
import { storeQueue } from '../review/queue/store-queue.ts'
import type { HandlersOf } from './context.ts'

export const REVIEW_HANDLERS: HandlersOf<typeof REVIEW_INPUTS, ReviewOutputs> = {
  'review/check': (_, { session, project }) => {
    project.refuseIfReadOnly()
    return session.jobs.start('Checking', async (job) => {
      await storeQueue(project, await checkCorpus(project, job), job)
      return null
    })
  },
  'review/queue': (request, { project }) => listQueue(project, request),
  'review/entry': ({ entryId }, { project }) => queueEntry(project, entryId),
  'review/marks': ({ id }, { project }) => marksOf(project, id),
  'review/faults': (_, { project }) => readSetting(project, 'recordingFaults') ?? [],
}
