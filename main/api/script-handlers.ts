import type { SCRIPT_INPUTS, ScriptOutputs } from '../../common/api/script.ts'
import { chooseScript } from '../script/choose-script.ts'
import { saveScript } from '../script/save-script.ts'
import type { HandlersOf } from './context.ts'

export const SCRIPT_HANDLERS: HandlersOf<typeof SCRIPT_INPUTS, ScriptOutputs> = {
  'script/choose': (request, { session, project }) =>
    session.jobs.start('Choosing a script', (job) => chooseScript(request, project, job)),
  'script/save': ({ file, sentences }) => ({ file: saveScript(file, sentences) }),
}
