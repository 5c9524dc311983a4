import type { RECORD_INPUTS, RecordOutputs } from '../../common/api/record.ts'
import { addPrompts } from '../record/prompts.ts'
import type { HandlersOf } from './context.ts'

export const RECORD_HANDLERS: HandlersOf<typeof RECORD_INPUTS, RecordOutputs> = {
  'prompts/add': ({ prompts }, { project }) => addPrompts(project, prompts),
}
