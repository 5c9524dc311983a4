import { z } from 'zod'
import { PRUNING_METHODS, type PruningMethod } from '../pruning.ts'
import { nothing, whole } from './fields.ts'
import type { JobState } from './outputs.ts'
import { selectionSchema, textSourceSchema, type UnitKey } from './speak.ts'

const MOST_RATES = 100

const rate = z.number().min(0).lt(1)
/** What selections are counted on. Absent, it is the corpus's own phone strings. */
const text = textSourceSchema.optional()
const voice = z.string().min(1)

const experiment = z.object({
  rates: z.array(rate).min(1).max(MOST_RATES).optional(),
  text,
  dropsOutliers: z.boolean().optional(),
  selection: selectionSchema.optional(),
})
export type ExperimentOptions = z.infer<typeof experiment>

const counting = z.object({ voice, text, selection: selectionSchema.optional() })
export type CountingRequest = z.infer<typeof counting>

const triphone = counting.extend({
  /** The `id` of a listed triphone. */
  triphone: whole,
  method: z.enum(PRUNING_METHODS),
  rate,
  dropsOutliers: z.boolean().optional(),
})
export type TriphoneRequest = z.infer<typeof triphone>

export const EVALUATION_INPUTS = {
  'evaluation/start': experiment,
  'evaluation/last': nothing,
  /** Counts the selections, which `evaluation/triphone` then has at hand for the same request. */
  'evaluation/triphones': counting,
  'evaluation/triphone': triphone,
}

/** Distortions are means over all joins of the test sentences, free ones too. */
export interface EvaluationRow {
  method: PruningMethod | 'none'
  /** The share of units that was really removed, to the nearest unit. */
  rate: number
  /** The Euclidean distance between the LPC cepstra on the two sides of a join. */
  cepstrum: number
  /** The jump in Hz, where both sides are voiced. */
  pitch: number
  /** Standard errors over the test sentences. */
  cepstrumError: number
  pitchError: number
  /** The standard error of `cepstrum` less that of no pruning, sentence by sentence. */
  cepstrumRiseError: number
  /** The same against WVQ at the same rate. Only Limit and VQ have it. */
  cepstrumGapError?: number
  /** The share of joins between units that were neighbours in a recording. */
  freeJoins: number
}

export interface Evaluation {
  /** No pruning, then each method at each rate, ascending. */
  rows: EvaluationRow[]
  /** Of the database without the test sentences. */
  units: number
  triphones: number
  /** That of one unit for each triphone. It takes the place of any rate above it. */
  highestRate: number
  testStems: string[]
  joins: number
  /** The share of the test sentences' phones whose triphone the database lacks. */
  unseen: number
  dropsOutliers: boolean
  countedOn: 'corpus' | 'text'
  countedSentences: number
  warnings: string[]
}

export interface LastEvaluation extends Evaluation {
  finishedAt: string
  /** The project has changed since. */
  isStale: boolean
}

export interface ListedTriphone {
  id: number
  name: string
  phone: string
  instances: number
  selections: number
}

/** A place in the paper's figure 3: means of a unit's two ends. */
export interface TriphonePoint {
  /** An unvoiced end counts as the speaker's mean pitch, as it does in the clustering. */
  pitchHz: number
  /** The first coefficient. */
  cepstrum: number
}

export interface TriphoneInstance extends UnitKey, TriphonePoint {
  /** Seconds, in its recording. */
  recordedStart: number
  recordedEnd: number
  selections: number
  /** An index into `codewords`. A banned unit and an outlier have none. */
  cluster: number | null
  fate: 'kept' | 'pruned' | 'outlier' | 'banned'
}

export interface TriphoneFigure {
  name: string
  instances: TriphoneInstance[]
  /** Limit's are the instances that it keeps. */
  codewords: TriphonePoint[]
}

export interface EvaluationOutputs {
  'evaluation/start': JobState<Evaluation>
  'evaluation/last': LastEvaluation | null
  /** All that have two instances or more, the commonest first. */
  'evaluation/triphones': JobState<{ triphones: ListedTriphone[]; warnings: string[] }>
  'evaluation/triphone': TriphoneFigure
}
