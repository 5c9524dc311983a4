import { z } from 'zod'
import { MAX_PROMPT_LENGTH, MAX_PROMPTS } from '../prompts.ts'

const phone = z.string().min(1).max(100)
const newPromptSchema = z.object({
  text: z.string().max(MAX_PROMPT_LENGTH),
  /** The diphone that it is to be recorded for. */
  diphone: z.object({ left: phone, right: phone }).optional(),
})
export type NewPrompt = z.infer<typeof newPromptSchema>
export type PromptDiphone = NonNullable<NewPrompt['diphone']>

export const RECORD_INPUTS = {
  'prompts/add': z.object({ prompts: z.array(newPromptSchema).max(MAX_PROMPTS) }),
}

export interface PromptsAdded {
  added: number
  /** Left out, as the list has the same text for the same diphone. */
  known: number
}

export interface RecordOutputs {
  'prompts/add': PromptsAdded
}
