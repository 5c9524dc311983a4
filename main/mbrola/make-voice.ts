// From a project's chosen diphones to an MBROLA voice.
import { UserError } from '../../common/errors.ts'
import { PAUSE_SYMBOL, soundOf } from '../../common/phone-set.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { labelledUtterances } from '../corpus/utterances.ts'
import type { Warnings } from '../corpus/warnings.ts'
import { planCuts } from '../diphones/plan-cuts.ts'
import { voiceCopies, type BorrowingOptions } from '../diphones/voice-copies.ts'
import { NO_DIPHONES, voiceNotes } from '../diphones/voice-notes.ts'
import { SILENCE_PERIODS, voicePeriodOf } from '../diphones/voice-period.ts'
import { surveyVoicedHz } from '../glottis/speaker-range.ts'
import type { Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import { KR1_RATE } from '../labels/kr1-writer.ts'
import { speakerPitchRange } from '../signal/pitch.ts'
import { sourceOf, usableUtterances } from '../voice/sources.ts'
import { evenLevels } from './even-levels.ts'
import { frameCuts, type FramingRequest } from './frame-cuts.ts'
import type { FramedDiphone } from './frames.ts'
import { MOST_DIPHONES, type DiphoneVoice, type VoiceDiphone } from './voice-format.ts'

/** MBROLA can abort unless some diphone has more blocks than any has frames, so the pause is made that long. */
function silenceFor(diphones: VoiceDiphone[], periodSamples: number): VoiceDiphone {
  const frames = diphones.reduce((most, { frameTypes }) => Math.max(most, frameTypes.length), SILENCE_PERIODS)
  return {
    left: PAUSE_SYMBOL,
    right: PAUSE_SYMBOL,
    boundarySample: (frames >> 1) * periodSamples,
    frameTypes: new Uint8Array(frames),
    samples: new Int16Array((frames + 1) * periodSamples),
  }
}

export async function makeVoice(
  project: Project,
  warnings: Warnings,
  job: Job,
  options?: BorrowingOptions,
): Promise<DiphoneVoice> {
  const phoneSet = phoneSetOf(project)
  const usable = await usableUtterances(project, labelledUtterances(project, warnings), warnings, job)
  const { cuts: chosen } = await planCuts(project, usable, phoneSet, job)
  if (chosen.length === 0) throw new UserError(NO_DIPHONES)
  const recorded = chosen.map(({ cut }) => cut)
  const copies = await voiceCopies(project, recorded, warnings, job, options)
  if (chosen.length + copies.length >= MOST_DIPHONES)
    throw new UserError(
      `An MBROLA voice holds ${MOST_DIPHONES} diphones, and there are more. Merge some phone symbols.`,
    )
  const voicedHz = await surveyVoicedHz(project, job)
  const [periodSamples, pitchRange] = [voicePeriodOf(voicedHz, warnings), speakerPitchRange(voicedHz)]

  const cutsOf = Map.groupBy(chosen, ({ utteranceId }) => utteranceId)
  function* requests(): Generator<FramingRequest> {
    for (const utterance of usable.filter(({ id }) => cutsOf.has(id))) {
      const cuts = cutsOf.get(utterance.id)!.map(({ left, right, cut }) => ({
        ...cut,
        leftSound: soundOf(phoneSet, left),
        rightSound: soundOf(phoneSet, right),
      }))
      yield { ...sourceOf(project, utterance), pitchRange, periodSamples, cuts }
    }
  }
  const framed: FramedDiphone[] = []
  for await (const results of mapInWorkers(frameCuts, requests(), job)) {
    for (const { diphone, faults } of results) {
      framed.push(diphone)
      for (const fault of faults) warnings.add(fault, `${diphone.left}-${diphone.right}`)
    }
    job.report({ stage: 'Making the pitch even', done: framed.length, total: chosen.length })
  }

  const diphones = evenLevels(framed, periodSamples)
  return {
    sampleRate: KR1_RATE,
    periodSamples,
    diphones: [...diphones, silenceFor(diphones, periodSamples)],
    copies,
    notes: [voiceNotes(recorded, copies, periodSamples)],
  }
}
