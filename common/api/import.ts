import { z } from 'zod'

/** A channel counted from 1, found from the signal, or none. */
export const lxChoiceSchema = z.union([z.int().positive(), z.literal(['detect', 'none'])])
export type LxChoice = z.infer<typeof lxChoiceSchema>

/** What the files of an import cannot say for themselves. */
export const importOptionsSchema = z.object({
  lx: lxChoiceSchema,
  /** The sampling rate of audio without a header. */
  rawRateHz: z.int().positive().optional(),
})
export type ImportOptions = z.infer<typeof importOptionsSchema>

export const IMPORT_INPUTS = {
  'corpus/import': importOptionsSchema.extend({ paths: z.array(z.string().min(1)).min(1) }),
}
