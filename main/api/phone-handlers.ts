import type { PHONE_INPUTS, PhoneOutputs } from '../../common/api/phones.ts'
import { typicalInstance } from '../corpus/phone-instance.ts'
import { changePhoneSet, phoneSetState, startPhoneSetFrom } from '../corpus/phone-set-editing.ts'
import type { HandlersOf } from './context.ts'

export const PHONE_HANDLERS: HandlersOf<typeof PHONE_INPUTS, PhoneOutputs> = {
  'phones/get': (_, { project }) => phoneSetState(project),
  'phones/edit': ({ edit }, { project }) => {
    changePhoneSet(project, edit)
    return null
  },
  'phones/start-from': ({ name }, { project }) => {
    startPhoneSetFrom(project, name)
    return null
  },
  'phones/instance': ({ label }, { project }) => typicalInstance(project, label),
}
