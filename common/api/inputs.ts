import { z } from 'zod'
import { ALIGN_INPUTS } from './align.ts'
import { CATALOGUE_INPUTS } from './catalogue.ts'
import { CONTOUR_INPUTS } from './contours.ts'
import { COPYING_INPUTS, phoOptions } from './copying.ts'
import { CORPUS_INPUTS } from './corpus.ts'
import { DIPHONE_INPUTS } from './diphones.ts'
import { editSchema } from './edit.ts'
import { EVALUATION_INPUTS } from './evaluation.ts'
import { EXPORT_FORMATS } from './export-formats.ts'
import { nothing, whole } from './fields.ts'
import { GLOTTIS_INPUTS } from './glottis.ts'
import { IMPORT_INPUTS } from './import.ts'
import { LEXICON_INPUTS } from './lexicon.ts'
import { LISTENING_TEST_INPUTS } from './listening-test.ts'
import { PHONE_INPUTS } from './phones.ts'
import { PRUNE_INPUTS } from './prune.ts'
import { RECORD_INPUTS } from './record.ts'
import { RECORDING_INPUTS } from './recordings.ts'
import { REVIEW_INPUTS } from './review.ts'
import { SCRIPT_INPUTS } from './script.ts'
import { SEARCH_INPUTS } from './search.ts'
import { SPEAK_INPUTS } from './speak.ts'
import { TEAM_INPUTS } from './team.ts'

const path = z.string().min(1)

export const thresholdsSchema = z
  .tuple([z.number().positive(), z.number().positive()])
  .refine(([shortMs, longMs]) => shortMs < longMs, 'the first threshold must be below the second')

/** The JSON body of `POST /api/<route>`. */
export const INPUTS = {
  ...ALIGN_INPUTS,
  ...CATALOGUE_INPUTS,
  ...COPYING_INPUTS,
  ...CORPUS_INPUTS,
  ...DIPHONE_INPUTS,
  ...EVALUATION_INPUTS,
  ...IMPORT_INPUTS,
  ...PHONE_INPUTS,
  ...PRUNE_INPUTS,
  ...LEXICON_INPUTS,
  ...LISTENING_TEST_INPUTS,
  ...SCRIPT_INPUTS,
  ...SEARCH_INPUTS,
  ...SPEAK_INPUTS,
  ...REVIEW_INPUTS,
  ...TEAM_INPUTS,
  ...GLOTTIS_INPUTS,
  ...RECORD_INPUTS,
  ...RECORDING_INPUTS,
  ...CONTOUR_INPUTS,
  'studio/state': nothing,
  'studio/pulse': nothing,
  'studio/create': z.object({ folder: path }),
  'studio/open': z.object({ folder: path }),
  'studio/demo': nothing,
  'studio/close': nothing,
  'preferences/set': z.object({ preferences: z.record(z.string(), z.unknown()) }),
  'folders/list': z.object({ folder: path }),
  'jobs/get': z.object({ id: whole }),
  'jobs/cancel': z.object({ id: whole }),
  'corpus/list': nothing,

  'corpus/last-import': nothing,
  'utterances/get': z.object({ id: whole }),
  'utterances/head': z.object({ id: whole }),
  'utterances/edit': z.object({
    id: whole,
    revision: whole,
    edit: editSchema,
    /** Does for this route what `WRITE_HEADER` does for any. */
    editId: z.string().optional(),
  }),
  'history/get': nothing,
  /** With `knownStepId`, a later step that this window did not make is named and left alone. */
  'history/undo': z.object({ knownStepId: whole.optional() }),
  'history/redo': nothing,
  'breaks/get': nothing,
  'breaks/list': z.object({ fromMs: z.number(), belowMs: z.number() }),
  'breaks/set-thresholds': z.object({ thresholdsMs: thresholdsSchema.nullable() }),
  'build/start': z.object({ folder: path, isFull: z.boolean().optional() }),
  'build/last': nothing,
  'export/start': z.object({ format: z.enum(EXPORT_FORMATS), folder: path, pho: phoOptions.optional() }),
}

export type Route = keyof typeof INPUTS
export type Input<R extends Route> = z.infer<(typeof INPUTS)[R]>
