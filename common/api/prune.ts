import { z } from 'zod'
import { AUDIO_ENCODINGS, AUDIO_RATES, type AudioFormat } from '../audio-format.ts'
import { PRUNING_METHODS, type PruningMethod } from '../pruning.ts'
import type { JobState } from './outputs.ts'
import { selectionSchema, textSourceSchema } from './speak.ts'

const choice = z.object({
  voice: z.string().min(1),
  method: z.enum(PRUNING_METHODS),
  /** The share of units to remove. */
  rate: z.number().min(0).lt(1),
  dropsOutliers: z.boolean().optional(),
})
export type PruningChoice = z.infer<typeof choice>

const request = choice.extend({
  /** Where the pruned voice goes. */
  folder: z.string().min(1),
  /** What WVQ counts selections on. Absent, it is the corpus's own phone strings. */
  text: textSourceSchema.optional(),
  selection: selectionSchema.optional(),
  /** Absent, they are the source's. */
  encoding: z.enum(AUDIO_ENCODINGS).optional(),
  sampleRate: z.literal(AUDIO_RATES).optional(),
})
export type PruneRequest = z.infer<typeof request>

export const PRUNE_INPUTS = {
  'prune/preview': choice,
  /** The result joins the project's voices. */
  'prune/start': request,
}

export interface PruningFigures {
  unitsBefore: number
  unitsAfter: number
  /** The share of units that is really removed. */
  rate: number
  /** That of one unit for each triphone. */
  highestRate: number
  triphones: number
  bannedDropped: number
  outliersDropped: number
  /** Of `units.db`. */
  bytesBefore: number
}

export interface PruningPreview extends PruningFigures {
  /** An estimate for each format. */
  sizes: (AudioFormat & { bytes: number })[]
}

export interface PruneReport extends PruningFigures, AudioFormat {
  folder: string
  method: PruningMethod
  bytesAfter: number
  /** 0 unless WVQ had units to choose among. */
  countedSentences: number
  warnings: string[]
}

export interface PruneOutputs {
  'prune/preview': PruningPreview
  'prune/start': JobState<PruneReport>
}
