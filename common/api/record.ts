import { z } from 'zod'
import { MAX_PROMPT_LENGTH, MAX_PROMPTS } from '../prompts.ts'
import { nothing, whole } from './fields.ts'
import { textSourceSchema } from './speak.ts'

const phone = z.string().min(1).max(100)
const newPromptSchema = z.object({
  text: z.string().max(MAX_PROMPT_LENGTH),
  /** The diphone that it is to be recorded for. */
  diphone: z.object({ left: phone, right: phone }).optional(),
})
export type NewPrompt = z.infer<typeof newPromptSchema>
export type PromptDiphone = NonNullable<NewPrompt['diphone']>

const takeRefSchema = z.object({ promptId: whole, number: whole })
export type TakeRef = z.infer<typeof takeRefSchema>

export const RECORD_INPUTS = {
  'prompts/list': nothing,
  'prompts/read': z.object({ source: textSourceSchema }),
  'prompts/skip': z.object({ id: whole, isSkipped: z.boolean() }),
  'prompts/remove': z.object({ ids: z.array(whole) }),
  'takes/choose': takeRefSchema,
  'prompts/add': z.object({ prompts: z.array(newPromptSchema).max(MAX_PROMPTS) }),
}

export interface PromptsAdded {
  added: number
  /** Left out, as the list has the same text for the same diphone. */
  known: number
}

export interface TakeMeasures {
  /** Of the speech, from 0 to 1. */
  peak: number
  isLxClipped: boolean
  hasGap: boolean
  /** The median. Null where nothing is voiced. */
  pitchHz: number | null
  /** Null without an Lx channel, or without a voice to judge it by. */
  lx: 'live' | 'dead' | 'swapped' | null
}

export interface Take {
  /** From 1, within its prompt. */
  number: number
  sampleRate: number
  seconds: number
  recordedAt: string
  /** It was broken off, so it counts only if a person chooses it. */
  isCutShort: boolean
  measures: TakeMeasures | null
  /** Whether it is the one in the corpus. */
  counts: boolean
  /** Whether a person has worked on its labels. */
  isCorrected: boolean
}

export interface Prompt extends NewPrompt {
  id: number
  isSkipped: boolean
  /** Null until a take counts. */
  utteranceId: number | null
  takes: Take[]
}

export interface RecordOutputs {
  'prompts/list': Prompt[]
  'prompts/read': { texts: string[]; notes: string[] }
  'prompts/skip': Prompt
  'prompts/remove': { removed: number }
  'takes/choose': Prompt
  'prompts/add': PromptsAdded
}
