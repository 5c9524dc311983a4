// Apart from the API's schemas, so that the page can read them without loading zod.
export const MAX_NOTE_LENGTH = 10_000
/** About four hours of speech. */
export const MAX_TRANSCRIPT_LENGTH = 250_000

/** The work that is left is not estimated from fewer. */
export const LEAST_TIMED_UTTERANCES = 10
