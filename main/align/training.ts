import { sum } from '../../common/numbers.ts'
import type { Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import { FRAMES_PER_SECOND, STATIC_COUNT } from './hmm/features.ts'
import type { Lattice, Pin } from './hmm/lattice.ts'
import type { Model, Sound } from './hmm/model.ts'
import { reestimate, type Growth } from './hmm/reestimate.ts'
import { seedModel } from './hmm/seed.ts'
import { addStatistics, countExamples, emptyStatistics, type Example } from './hmm/statistics.ts'
import type { Models } from './listen.ts'
import { fitLimitsOf, verdictOf } from './mismatch.ts'
import { screenExample, type Screened } from './screen.ts'

export interface TrainingPassage {
  statics: Float32Array
  /** With the pins that must hold. */
  lattice: Lattice
  /** A pin for every boundary, if labels give them all. */
  labelled: Pin[]
}

interface Round extends Growth {
  acousticWeight: number
}

const times = (count: number, round: Round): Round[] => Array<Round>(count).fill(round)
const single = (acousticWeight: number): Round => ({ acousticWeight, gaussians: 1, pauseGaussians: 4 })
const mixed = (gaussians: number): Round => ({ acousticWeight: 0.15, gaussians, pauseGaussians: 8 })

/** Broad classes find the syllables first, and a low weight keeps early guesses from hardening. */
const FLAT_START = [
  ...times(2, { acousticWeight: 0.05, gaussians: 1, pauseGaussians: 1, byClass: true }),
  ...times(4, single(0.05)),
  ...times(3, single(0.1)),
]
const LABELLED_START = times(3, single(0.15))
const SETTLING = [single(0.15)]
const GROWING = [...times(2, mixed(2)), ...times(2, mixed(4))]
const BEAM = 30

/** The first rounds search widely, and need only so much. */
const START_SECONDS = 8 * 60
/** With less of them than this, labels help the training but do not start it. */
const LEAST_LABELLED_SECONDS = 30
/** A labelled passage counts as so many others. */
const LABELLED_WEIGHT = 3
/** Labels that the model agrees with less than this are no guide, as when they were only spread out. */
const LEAST_AGREEMENT = 0.5
/** A fixed number, so that the sums are the same on every machine. */
const BATCHES = 16

const secondsIn = (passages: TrainingPassage[]) =>
  sum(passages.map(({ statics }) => statics.length / STATIC_COUNT / FRAMES_PER_SECOND))

const labelledOf = (passages: TrainingPassage[]) => passages.filter(({ labelled }) => labelled.length > 0)

export const hasAmpleLabels = (passages: TrainingPassage[]): boolean =>
  secondsIn(labelledOf(passages)) >= LEAST_LABELLED_SECONDS

function startOf(passages: TrainingPassage[]): 'flat' | 'labels' {
  return hasAmpleLabels(passages) || 2 * secondsIn(labelledOf(passages)) > secondsIn(passages)
    ? 'labels'
    : 'flat'
}

/** Some of the items, evenly spread, to make up about `share` of them. At least one. */
export function thinned<Item>(items: Item[], share: number): Item[] {
  return items.filter((_, at) => Math.ceil((at + 1) * share) > Math.ceil(at * share))
}

function exampleOf({ statics, lattice, labelled }: TrainingPassage): Example {
  return labelled.length > 0
    ? { statics, lattice: { ...lattice, pins: labelled }, weight: LABELLED_WEIGHT }
    : { statics, lattice, weight: 1 }
}

/** Baum-Welch in stages. Passages that turn out not to match their transcripts are left out of the later ones. */
export async function train(
  sounds: Sound[],
  given: TrainingPassage[],
  job: Job,
): Promise<Models & { start: 'flat' | 'labels' }> {
  const progress = { stage: 'Training', done: 0, total: 0 }

  async function run(model: Model, passages: TrainingPassage[], rounds: Round[]): Promise<Model> {
    const batches = [...Map.groupBy(passages.map(exampleOf), (_, at) => at % BATCHES).values()]
    for (const { acousticWeight, ...growth } of rounds) {
      job.report({ ...progress })
      const statistics = emptyStatistics(model.logPeaks.length, model.stayChances.length)
      const requests = batches.map((examples) => ({
        model,
        examples,
        search: { acousticWeight, beam: BEAM },
      }))
      for await (const counted of mapInWorkers(countExamples, requests, job))
        addStatistics(statistics, counted)
      // Where no recording has room for its phones, there is nothing to learn, and each is reported later.
      if (statistics.frames.some((frames) => frames > 0)) model = reestimate(model, statistics, growth)
      progress.done++
    }
    return model
  }

  async function begin(passages: TrainingPassage[]): Promise<Model> {
    const [starters, rounds] =
      startOf(passages) === 'labels' ? [labelledOf(passages), LABELLED_START] : [passages, FLAT_START]
    const first = thinned(starters, START_SECONDS / secondsIn(starters))
    Object.assign(progress, { done: 0, total: rounds.length + 2 * SETTLING.length + GROWING.length })
    const statics = first.map((passage) => passage.statics)
    return run(await run(seedModel(sounds, statics), first, rounds), passages, SETTLING)
  }

  let start = startOf(given)
  let settled = await begin(given)
  let sound = await screened(settled, given, job)
  if (start === 'labels' && 2 * labelledOf(sound).length < labelledOf(given).length) {
    // Times that are mostly wrong have misled the model. One that never saw them finds those that are right.
    settled = await begin(given.map((passage) => ({ ...passage, labelled: [] })))
    sound = await screened(settled, given, job)
    start = startOf(sound)
    if (start === 'labels') settled = await begin(sound)
  }
  const plain = await run(settled, sound, SETTLING)
  return { start, plain, model: await run(plain, sound, GROWING) }
}

async function screened(model: Model, passages: TrainingPassage[], job: Job): Promise<TrainingPassage[]> {
  const results: Screened[] = []
  const requests = passages.map((passage) => ({ ...passage, model }))
  for await (const result of mapInWorkers(screenExample, requests, job)) results.push(result)
  const limits = fitLimitsOf(results.map(({ fit }) => fit))
  return passages.flatMap((passage, at) => {
    const { fit, hasRoom, agreement } = results[at]!
    if (!hasRoom || verdictOf(fit, limits) === 'mismatch') return []
    return agreement < LEAST_AGREEMENT ? { ...passage, labelled: [] } : passage
  })
}
