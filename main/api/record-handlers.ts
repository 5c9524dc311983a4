import type { RECORD_INPUTS, RecordOutputs } from '../../common/api/record.ts'
import { chooseTake } from '../record/choose-take.ts'
import { listPrompts } from '../record/list-prompts.ts'
import { addPrompts, removePrompts, skipPrompt } from '../record/prompts.ts'
import { readPrompts } from '../record/read-prompts.ts'
import type { HandlersOf } from './context.ts'

export const RECORD_HANDLERS: HandlersOf<typeof RECORD_INPUTS, RecordOutputs> = {
  'prompts/add': ({ prompts }, { project }) => addPrompts(project, prompts),
  'prompts/list': (_, { project }) => listPrompts(project),
  'prompts/read': ({ source }) => readPrompts(source),
  'prompts/skip': ({ id, isSkipped }, { project }) => {
    skipPrompt(project, id, isSkipped)
    return listPrompts(project, id)[0]!
  },
  'prompts/remove': ({ ids }, { project }) => ({ removed: removePrompts(project, ids) }),
  'takes/choose': (take, { project }) => {
    chooseTake(project, take)
    return listPrompts(project, take.promptId)[0]!
  },
}
