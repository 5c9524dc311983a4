export const MAX_PROMPT_LENGTH = 2000
export const MAX_PROMPTS = 200_000
