// The one way in which instances are ranked, for the studio and for all that is built or exported.
import type { Annotation, Span } from '../../common/annotation.ts'
import { defaultMark, diphonesOf, midPointsOf } from '../../common/mid-points.ts'
import { sum } from '../../common/numbers.ts'
import { PAUSE_SYMBOL, soundOf, type PhoneSet } from '../../common/phone-set.ts'
import type { Project } from '../corpus/project.ts'
import type { Recording } from '../corpus/recordings.ts'
import { loadUtterance } from '../corpus/utterances.ts'
import { digestOf } from '../files/digest.ts'
import type { Job } from '../jobs/job.ts'
import { costsOf, typicalSoundOf, type Costs, type TypicalSound } from './fitness.ts'
import { instanceAt, samplePlacesOf, type Candidate, type InstanceRow } from './instances.ts'
import { soundsAt, type Point } from './point-sounds.ts'

/** Of each diphone, the sound of only so many instances is judged: the best by duration. */
export const SHORT_LIST = 6

export interface PhoneNorm {
  /** Of the places of the instances that it was taken from. */
  sampleKey: string
  typical: TypicalSound | null
}
export type Norms = Map<string, PhoneNorm>

export interface Judged extends Candidate {
  costs: Costs
}

/** Of a recording that cannot be used, nothing. */
export type RecordingFinder = (utteranceId: number) => Recording | undefined | Promise<Recording | undefined>

/** It sees the labels as they were when it first read them, so make one for each piece of work. */
export class Judge {
  readonly #project: Project
  readonly #phoneSet: PhoneSet
  readonly #job: Job
  readonly recordingOf: RecordingFinder
  readonly #annotations = new Map<number, Annotation>()

  constructor(project: Project, phoneSet: PhoneSet, recordingOf: RecordingFinder, job: Job) {
    this.#project = project
    this.#phoneSet = phoneSet
    this.recordingOf = recordingOf
    this.#job = job
  }

  /** From mid-point to mid-point. The labels are read only if a person may have placed one. */
  cutOf(row: InstanceRow): Span {
    const { utteranceId, startSample, boundarySample, endSample, sampleRate } = row
    if (row.corrected) {
      const annotation =
        this.#annotations.get(utteranceId) ?? loadUtterance(this.#project, utteranceId).annotation
      this.#annotations.set(utteranceId, annotation)
      const near = diphonesOf(midPointsOf(annotation, this.#phoneSet, row))
      const found = near.find((diphone) => diphone.boundarySample === boundarySample)
      if (found) return { startSample: found.left.sample, endSample: found.right.sample }
    }
    const markOf = (symbol: string, span: Span, mark: 'leadSample' | 'midSample') =>
      defaultMark({ ...span, symbol, isPause: symbol === PAUSE_SYMBOL }, mark, this.#phoneSet, sampleRate)
    return {
      startSample: markOf(row.left, { startSample, endSample: boundarySample }, 'leadSample'),
      endSample: markOf(row.right, { startSample: boundarySample, endSample }, 'midSample'),
    }
  }

  /** The first candidates whose recordings are at hand. */
  async shortListOf(candidates: Candidate[]): Promise<Candidate[]> {
    const listed = []
    for (const candidate of candidates) {
      if (await this.recordingOf(candidate.utteranceId)) listed.push(candidate)
      if (listed.length === SHORT_LIST) break
    }
    return listed
  }

  /** How each phone usually sounds at its mid-point. One of `earlier` is kept if its instances are the same. */
  async normsOf(
    symbols: Iterable<string>,
    earlier?: { norms: Norms; unchanged: Set<number> },
  ): Promise<Norms> {
    const norms: Norms = new Map()
    const unmeasured = new Map<PhoneNorm, Point[]>()
    for (const symbol of new Set(symbols)) {
      const places = samplePlacesOf(this.#project, symbol)
      const usable = []
      for (const place of places) if (await this.recordingOf(place.utteranceId)) usable.push(place)
      const [sampleKey, old] = [digestOf(usable), earlier?.norms.get(symbol)]
      const holds =
        old?.sampleKey === sampleKey && usable.every(({ utteranceId }) => earlier!.unchanged.has(utteranceId))
      const norm = holds ? old : { sampleKey, typical: null }
      norms.set(symbol, norm)
      if (holds) continue
      const rows = usable.flatMap((place) => instanceAt(this.#project, place) ?? [])
      unmeasured.set(norm, await Promise.all(rows.map(async (row) => (await this.#endsOf(row))[0])))
    }
    const sounds = await soundsAt(this.#project, [...unmeasured.values()].flat(), this.#job)
    for (const [norm, points] of unmeasured)
      norm.typical = typicalSoundOf(points.map((point) => sounds.get(point)!))
    return norms
  }

  /** Each short list, best first. */
  async rank(shortLists: Candidate[][], norms: Norms): Promise<Judged[][]> {
    const ends = new Map<Candidate, Point[]>()
    for (const candidate of shortLists.flat()) ends.set(candidate, await this.#endsOf(candidate))
    const sounds = await soundsAt(this.#project, [...ends.values()].flat(), this.#job)
    const endOf = (symbol: string, point: Point) => ({
      sound: sounds.get(point)!,
      phone: soundOf(this.#phoneSet, symbol),
      typical: norms.get(symbol)?.typical ?? null,
    })
    const judged = (candidate: Candidate): Judged => {
      const [start, end] = ends.get(candidate) as [Point, Point]
      const both = [endOf(candidate.left, start), endOf(candidate.right, end)]
      return { ...candidate, costs: costsOf(candidate.durationCost, both) }
    }
    const totalOf = ({ costs, checkingCost }: Judged) => checkingCost + sum(Object.values(costs))
    return shortLists.map((list) =>
      list.map(judged).sort((a, b) => a.standing - b.standing || totalOf(a) - totalOf(b)),
    )
  }

  async #endsOf(row: InstanceRow): Promise<[Point, Point]> {
    const source = { recording: (await this.recordingOf(row.utteranceId))!, sampleRate: row.sampleRate }
    const { startSample, endSample } = this.cutOf(row)
    return [
      { ...source, sample: startSample },
      { ...source, sample: endSample },
    ]
  }
}
