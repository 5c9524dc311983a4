import type { Prompt } from '../../common/api/record.ts'

export const isRecorded = (prompt: Prompt): boolean => prompt.utteranceId !== null
export const isWaiting = (prompt: Prompt): boolean => !isRecorded(prompt) && !prompt.isSkipped

/** The first after `index` that is neither recorded nor skipped, going round the end of the list. */
export function nextWaiting(prompts: Prompt[], index: number): Prompt | undefined {
  return prompts.find((prompt, at) => at > index && isWaiting(prompt)) ?? prompts.find(isWaiting)
}
