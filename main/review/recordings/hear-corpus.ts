import type { RecordingFault } from '../../../common/api/suspects.ts'
import { UserError } from '../../../common/errors.ts'
import type { Project } from '../../corpus/project.ts'
import { locateFile, locateRecording, storedRecording, type Recording } from '../../corpus/recordings.ts'
import { readFact } from '../../corpus/utterance-facts.ts'
import { utteranceExtent } from '../../corpus/utterances.ts'
import { surveyPitchRange } from '../../glottis/speaker-range.ts'
import type { Job } from '../../jobs/job.ts'
import { mapInWorkers } from '../../jobs/pool.ts'
import { pitchStepSamples, type PitchRange } from '../../signal/pitch.ts'
import type { Labelling } from '../labelling.ts'
import { clippingFault, deadLxFault, deadSpeechFault, dropoutFault, type Fault } from './faults.ts'
import { hearPiece, PIECE_FRAMES, type HeardPiece, type Piece } from './hear-piece.ts'
import { hearingOf, type Hearing } from './hearing.ts'

interface Heard {
  /** By utterance number. A recording that is dead or cannot be read has none. */
  hearings: Map<number, Hearing>
  faults: RecordingFault[]
}

/** If only the file of Lx is lost, the speech is still heard. */
async function locate(project: Project, id: number): Promise<{ recording?: Recording; problem?: string }> {
  try {
    return { recording: await locateRecording(project, id) }
  } catch (error) {
    if (!(error instanceof UserError)) throw error
    const speechAlone = { ...storedRecording(project, id).recording, lxChannel: null }
    return {
      recording: await locateFile(project, speechAlone).catch(() => undefined),
      problem: error.message,
    }
  }
}

function piecesOf(project: Project, id: number, recording: Recording, pitchRange: PitchRange): Piece[] {
  const { sampleRate, sampleCount } = utteranceExtent(project, id)
  const whole = { recording, sampleRate, sampleCount, pitchRange }
  const corrections = readFact(project, id, 'closureCorrections')
  const length = PIECE_FRAMES * pitchStepSamples(sampleRate)
  return Array.from({ length: Math.ceil(sampleCount / length) }, (_, at) => ({
    ...whole,
    corrections,
    startSample: at * length,
    endSample: Math.min(sampleCount, (at + 1) * length),
  }))
}

function judgeRecording(utterance: Labelling, recording: Recording, pieces: HeardPiece[]) {
  const { sampleRate } = utterance
  const hearing = hearingOf(pieces, sampleRate)
  const dead = deadSpeechFault(hearing)
  if (dead) return { faults: [dead] }
  const clipped = pieces.flatMap((piece) => piece.clipped)
  const faults = [
    clippingFault(clipped, sampleRate),
    dropoutFault(hearing, utterance),
    recording.lxChannel === null ? undefined : deadLxFault(hearing, sampleRate),
  ]
  return { hearing, faults: faults.filter((fault) => fault !== undefined) }
}

/** Listens to every recording, in pieces, so that a long one takes all cores and little memory. */
export async function hearCorpus(project: Project, corpus: Labelling[], job: Job): Promise<Heard> {
  const pitchRange = await surveyPitchRange(project, job)
  const work = []
  for (const [done, utterance] of corpus.entries()) {
    job.signal.throwIfAborted()
    job.report({ stage: 'Finding recordings', done, total: corpus.length })
    const { recording, problem } = await locate(project, utterance.id)
    const pieces = recording ? piecesOf(project, utterance.id, recording, pitchRange) : []
    const results: HeardPiece[] = []
    work.push({ utterance, recording, problem, pieces, results })
  }

  const owners = work.flatMap((owner) => owner.pieces.map(() => owner))
  const pieces = work.flatMap((owner) => owner.pieces)
  let done = 0
  for await (const result of mapInWorkers(hearPiece, pieces, job)) {
    const owner = owners[done++]!
    if ('problem' in result) owner.problem = result.problem
    else owner.results.push(result)
    job.report({ stage: 'Listening to recordings', done, total: pieces.length })
  }

  const heard: Heard = { hearings: new Map(), faults: [] }
  for (const { utterance, recording, problem, pieces, results } of work) {
    const faults: Fault[] = problem === undefined ? [] : [{ kind: 'unreadable', text: problem }]
    if (recording && results.length === pieces.length) {
      const judged = judgeRecording(utterance, recording, results)
      if (judged.hearing) heard.hearings.set(utterance.id, judged.hearing)
      faults.push(...judged.faults)
    }
    heard.faults.push(...faults.map((fault) => ({ utteranceId: utterance.id, ...fault })))
  }
  return heard
}
