// From passages to a trained model, and to what it hears in each.
import { UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording, type Recording } from '../corpus/recordings.ts'
import { readFact } from '../corpus/utterance-facts.ts'
import { explain } from '../files/explain.ts'
import type { Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import type { Sound } from './hmm/model.ts'
import { listen, measureFeatures, type Heard, type ListenRequest, type Models } from './listen.ts'
import { isCorrected, knownPins, secondsOf, type Passage } from './passage.ts'
import { hasAmpleLabels, thinned, train, type TrainingPassage } from './training.ts'

/** More speech no longer helps models of single phones. Passages with corrections come first. */
const MOST_TRAINING_SECONDS = 30 * 60

const isLabelled = ({ tokens }: Passage) => tokens.every(({ known }) => known)

function chosenForTraining(passages: Passage[]): Passage[] {
  const ranks = Map.groupBy(passages, (passage) => (isCorrected(passage) ? 0 : isLabelled(passage) ? 1 : 2))
  let leftSeconds = MOST_TRAINING_SECONDS
  return [0, 1, 2].flatMap((rank) => {
    const own = ranks.get(rank as 0) ?? []
    const chosen = leftSeconds > 0 ? thinned(own, leftSeconds / sum(own.map(secondsOf))) : []
    leftSeconds -= sum(chosen.map(secondsOf))
    return chosen
  })
}

export class TooLittleSpeechError extends UserError {}

/** The passages of one piece of work. It remembers which recordings cannot be read, and goes on without them. */
export class Hearing {
  /** Why, by utterance number. */
  readonly unreadable = new Map<number, string>()
  readonly #project: Project
  readonly #job: Job
  readonly #recordings = new Map<number, Recording>()
  readonly #statics = new Map<Passage, Float32Array>()

  constructor(project: Project, job: Job) {
    this.#project = project
    this.#job = job
  }

  async #readable(passages: Passage[]): Promise<Passage[]> {
    for (const { utteranceId: id } of passages) {
      if (this.#recordings.has(id) || this.unreadable.has(id)) continue
      this.#job.signal.throwIfAborted()
      await locateRecording(this.#project, id).then(
        (recording) => this.#recordings.set(id, recording),
        (error: unknown) => this.unreadable.set(id, explain(error)),
      )
    }
    return passages.filter(({ utteranceId }) => !this.unreadable.has(utteranceId))
  }

  #excerptOf({ utteranceId, sampleRate, startSample, endSample }: Passage) {
    return { recording: this.#recordings.get(utteranceId)!, sampleRate, startSample, endSample }
  }

  async train(sounds: Sound[], passages: Passage[], leastSeconds: number) {
    const chosen = chosenForTraining(await this.#readable(passages))
    const examples: TrainingPassage[] = []
    let [done, seconds] = [0, 0]
    const excerpts = chosen.map((passage) => this.#excerptOf(passage))
    for await (const statics of mapInWorkers(measureFeatures, excerpts, this.#job)) {
      const passage = chosen[done++]!
      this.#job.report({ stage: 'Measuring the speech', done, total: chosen.length })
      if ('unreadable' in statics) {
        this.unreadable.set(passage.utteranceId, statics.unreadable)
        continue
      }
      this.#statics.set(passage, statics)
      examples.push({
        statics,
        lattice: passage.lattice,
        labelled: isLabelled(passage) ? knownPins(passage) : [],
      })
      seconds += secondsOf(passage)
    }
    if (seconds < leastSeconds && !hasAmpleLabels(examples)) {
      const [cause] = this.unreadable.values()
      throw new TooLittleSpeechError(
        cause && sum(passages.map(secondsOf)) >= leastSeconds
          ? cause
          : `There is too little speech to train on: ${Math.floor(seconds)} s of recordings with a transcript or phones. ` +
              `Madi learns the speaker from the corpus itself, and needs at least ${leastSeconds} s. Five minutes or more work well.`,
      )
    }
    return { ...(await train(sounds, examples, this.#job)), seconds, trained: new Set(chosen) }
  }

  async listen(
    { model, plain }: Models,
    given: Passage[],
    more: (passage: Passage) => Partial<ListenRequest>,
  ): Promise<Map<Passage, Heard>> {
    const passages = await this.#readable(given)
    const requests = passages.map((passage): ListenRequest => ({
      ...this.#excerptOf(passage),
      model,
      plain,
      lattice: passage.lattice,
      statics: this.#statics.get(passage),
      corrections: readFact(this.#project, passage.utteranceId, 'closureCorrections'),
      ...more(passage),
    }))
    const heard = new Map<Passage, Heard>()
    let done = 0
    for await (const result of mapInWorkers(listen, requests, this.#job)) {
      const passage = passages[done++]!
      this.#job.report({ stage: 'Aligning', done, total: passages.length })
      if ('unreadable' in result) this.unreadable.set(passage.utteranceId, result.unreadable)
      else heard.set(passage, result)
    }
    return heard
  }
}
