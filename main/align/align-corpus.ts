import { phoneItems } from '../../common/annotation.ts'
import type { AlignmentFault, AlignReport } from '../../common/api/align.ts'
import type { UtteranceRow } from '../../common/api/outputs.ts'
import { roundTo } from '../../common/numbers.ts'
import { alignmentChange } from '../corpus/alignments.ts'
import { commitStep, type Change } from '../corpus/history.ts'
import type { Project } from '../corpus/project.ts'
import { writeSetting } from '../corpus/settings.ts'
import { hasChanged } from '../corpus/utterances.ts'
import { Warnings } from '../corpus/warnings.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { lexiconState } from '../lexicon/listing.ts'
import { quantile } from '../signal/numeric.ts'
import { CORPUS_STEP_NAME } from './last-report.ts'
import { learnCorpus } from './learn-corpus.ts'
import { summariseOffsets } from './offsets.ts'
import { alignedAnnotation, doubtOf } from './outcome.ts'
import type { Plan, PlanOptions } from './plan.ts'
import { Refusal } from './refusal.ts'

export interface AlignOptions extends PlanOptions {
  /** Only these are changed. All are trained on. */
  ids?: number[]
}

/** Below this, expect more errors. */
const AMPLE_SECONDS = 4 * 60
/** A lower rate lacks a part of the band that the features cover. */
const FULL_BAND_RATE = 16_000
const NARROW =
  'It fits the model badly, perhaps as its sampling rate is lower than that of the rest. Align such recordings in a project of their own.'

function faultOf(
  { id, stem, sampleRate }: UtteranceRow,
  { cause, message, sample }: Refusal,
): AlignmentFault {
  return {
    utteranceId: id,
    utterance: stem,
    cause,
    reason: message,
    ...(sample !== undefined && { time: roundTo(sample / sampleRate, 3) }),
  }
}

const blankReport = (): AlignReport => ({
  ...{ utterances: 0, aligned: 0, done: 0, failed: [], doubtful: [] },
  ...{ start: 'flat', trainingSeconds: 0, anchors: 0, offsets: [], warnings: [] },
})

const involvesText = (plan: Plan | Refusal) =>
  plan instanceof Refusal
    ? plan.cause === 'unknown-words'
    : plan.parts.some(({ fills }) => fills?.words.length)

/** One step of Undo. Editing can go on meanwhile: an utterance that changes is left as it then is. */
export async function alignCorpus(project: Project, options: AlignOptions, job: Job): Promise<AlignReport> {
  project.refuseIfReadOnly()
  if (options.ids?.length === 0) return blankReport()
  const wanted = options.ids && new Set(options.ids)
  const isWanted = (id: number) => wanted?.has(id) ?? true
  const { verdict, aligner, rows, plans, heard, lessons, start, seconds, unreadable } = await learnCorpus(
    project,
    options,
    isWanted,
    job,
  )
  await checkpoint(job, { stage: 'Storing the labels', done: 0, total: 0 })

  const warnings = new Warnings()
  if (seconds < AMPLE_SECONDS)
    warnings.add('There was little speech to train on, so expect more errors than usual.')
  if (verdict !== 'matches')
    warnings.add(
      'The corpus as a whole fits its transcripts badly. See that each is paired with its own recording.',
    )
  if ([...plans.values()].some(involvesText))
    for (const warning of lexiconState(project).warnings) warnings.add(warning)
  const chosen = rows.filter(({ id }) => isWanted(id))
  const report: AlignReport = {
    ...blankReport(),
    utterances: chosen.length,
    start,
    trainingSeconds: roundTo(seconds, 1),
    offsets: summariseOffsets(aligner.offsets, aligner.sounds, lessons),
  }

  const rates = rows.map(({ sampleRate }) => sampleRate)
  const usualRate = Math.min(FULL_BAND_RATE, quantile(rates, 0.5))
  const isNarrow = ({ sampleRate }: UtteranceRow) => sampleRate < usualRate

  function alignOne(row: UtteranceRow): Change | undefined {
    const plan = plans.get(row.id)!
    if (plan instanceof Refusal) throw plan
    if (unreadable.has(row.id)) throw new Refusal('unreadable', unreadable.get(row.id)!)
    if (hasChanged(project, plan.utterance))
      return void warnings.add('Left as it is, since it was edited while the aligner ran.', row.stem)
    const annotation = alignedAnnotation(plan, heard, aligner)
    const doubt = doubtOf(plan, heard, aligner.limits)
    if (doubt) {
      const refusal = new Refusal('mismatch', isNarrow(row) ? NARROW : doubt.reason, doubt.sample)
      if (doubt.verdict === 'mismatch' && !options.forces) throw refusal
      report.doubtful.push(faultOf(row, refusal))
    }
    for (const unread of new Set(plan.unread))
      warnings.add(`"${unread}" could not be read, and was left out.`, row.stem)
    report.aligned++
    report.anchors += phoneItems(annotation).filter(({ by }) => by !== undefined).length
    return alignmentChange(project, plan.utterance, annotation, plan.record)
  }

  function* changes(): Generator<Change> {
    for (const row of chosen) {
      try {
        const change = row.status === 'done' ? void report.done++ : alignOne(row)
        if (change) yield change
      } catch (error) {
        report.failed.push(faultOf(row, Refusal.caught(error)))
      }
    }
  }
  return project.transaction(() => {
    commitStep(project, CORPUS_STEP_NAME, changes())
    report.warnings = warnings.lines()
    writeSetting(project, 'lastAlignment', report)
    return report
  })
}
