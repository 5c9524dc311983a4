import type { MissingTriphone, SPEAK_INPUTS, SpeakOutputs } from '../../common/api/speak.ts'
import { commonestOfEachMatch } from '../../common/coverage.ts'
import { UserError } from '../../common/errors.ts'
import { exportTable } from '../export/export-table.ts'
import { audition, candidatesAt, phonesOf, utterancesOf } from '../speak/audition.ts'
import { readPromptFile, saveSpeech } from '../speak/audition-files.ts'
import { coverageOf, missingTable } from '../speak/coverage.ts'
import { addVoice, forgetVoice, listVoices } from '../speak/voice-list.ts'
import { banUnit } from '../units/ban-unit.ts'
import type { HandlersOf } from './context.ts'
import type { Session } from './session.ts'

/** The page gets only the commonest, so all wait here for an export. */
const lastMissing = new WeakMap<Session, { jobId: number; missing: MissingTriphone[] }>()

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
  'speak/save': ({ file, ...request }) => saveSpeech(request, file),
  'speak/read': (source) => readPromptFile(source),
  'speak/phones': ({ voice }) => phonesOf(voice),
  'speak/utterances': ({ voice }) => utterancesOf(voice),
  'speak/coverage': ({ voice, source }, { session }) => {
    const started: SpeakOutputs['speak/coverage'] = session.jobs.start('Measuring coverage', async (job) => {
      const coverage = await coverageOf(voice, source, job)
      lastMissing.set(session, { jobId: started.id, missing: coverage.missing })
      return { ...coverage, missing: commonestOfEachMatch(coverage.missing) }
    })
    return started
  },
  'speak/export-missing': ({ jobId, file }, { session }) => {
    const last = lastMissing.get(session)
    if (last?.jobId !== jobId)
      throw new UserError('That coverage is no longer known to the studio. Measure it again.')
    return { file: exportTable(file, missingTable(last.missing)) }
  },
}
