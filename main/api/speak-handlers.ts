import type { SPEAK_INPUTS, SpeakOutputs } from '../../common/api/speak.ts'
import { audition, candidatesAt, utterancesOf } from '../speak/audition.ts'
import { coverageOf } from '../speak/coverage.ts'
import { addVoice, forgetVoice, listVoices } from '../speak/voice-list.ts'
import { banUnit } from '../units/ban-unit.ts'
import type { HandlersOf } from './context.ts'

export const SPEAK_HANDLERS: HandlersOf<typeof SPEAK_INPUTS, SpeakOutputs> = {
  'voices/list': (_, { project }) => listVoices(project),
  'voices/add': ({ folder }, { project }) => {
    addVoice(project, folder)
    return listVoices(project)
  },
  'voices/forget': ({ folder }, { project }) => {
    forgetVoice(project, folder)
    return listVoices(project)
  },
  'units/ban': (ban, { project }) => {
    banUnit(project, ban)
    return null
  },
  'speak/say': (request) => audition(request),
  'speak/candidates': ({ index, ...request }) => candidatesAt(request, index),
  'speak/utterances': ({ voice }) => utterancesOf(voice),
  'speak/coverage': ({ voice, source }, { session }) =>
    session.jobs.start('Measuring coverage', (job) => coverageOf(voice, source, job)),
}
