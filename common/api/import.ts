import { z } from 'zod'

/** A channel counted from 1, found from the signal, or none. */
export const lxChoiceSchema = z.union([z.int().positive(), z.literal(['detect', 'none'])])
export type LxChoice = z.infer<typeof lxChoiceSchema>

export const TIER_ROLES = ['phones', 'words', 'breaks'] as const
export type TierRole = (typeof TIER_ROLES)[number]

/** For each role, a tier's name or its number counted from 1, or "none", or "detect". */
const tierChoicesSchema = z.partialRecord(
  z.enum(TIER_ROLES),
  z.union([z.int().positive(), z.string().min(1)]),
)
export type TierChoices = z.infer<typeof tierChoicesSchema>

/** What the times of labels are multiplied by. */
export const timeScaleSchema = z.object({
  numerator: z.number().positive(),
  denominator: z.number().positive(),
})
export type TimeScale = z.infer<typeof timeScaleSchema>

export const factorOf = ({ numerator, denominator }: TimeScale): number => numerator / denominator

/** What the files of an import cannot say for themselves. */
export const importOptionsSchema = z.object({
  lx: lxChoiceSchema,
  /** The sampling rate of audio without a header. */
  rawRateHz: z.int().positive().optional(),
  tiers: tierChoicesSchema.optional(),
  timeScale: timeScaleSchema.optional(),
})
export type ImportOptions = z.infer<typeof importOptionsSchema>

/** Label files that have the same tiers in the same roles. */
export interface TierLayout {
  format: string
  tiers: { name: string; kind: 'interval' | 'point'; role: TierRole | null; example: string[] }[]
  files: string[]
}

/** Skipped files that an answer would bring in. */
export type ImportQuestion = { files: string[] } & (
  { kind: 'rawRate' } | { kind: 'timeScale'; timeScale: TimeScale }
)

export interface ImportReport {
  imported: { file: string; kind: 'audio' | 'labels' | 'transcript' | 'dictionary'; utterances: number }[]
  skipped: { file: string; reason: string }[]
  warnings: string[]
  /** What was asked for, so that it can be asked again with an answer. */
  request: ImportOptions & { paths: string[] }
  questions: ImportQuestion[]
  tierLayouts: TierLayout[]
  /** The name of the set that the project's phones are in, if it has any. */
  phoneSet: string | null
}

export const IMPORT_INPUTS = {
  'corpus/import': importOptionsSchema.extend({ paths: z.array(z.string().min(1)).min(1) }),
}
