export const MAX_PROMPT_LENGTH = 2000
export const MAX_PROMPTS = 200_000
/** A take that reaches this length is ended and stored. */
export const MAX_TAKE_SECONDS = 300
/** 0.1 dB under full scale. A sample that gets this far is taken to have been clipped. */
export const CLIPPING_LEVEL = 0.989
