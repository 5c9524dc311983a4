import { UserError } from './errors.ts'

/** Of a prompt in the studio, and so of a file that is read into one. */
export const MAX_PROMPT_CHARACTERS = 100_000

export function refuseLong(isLong: boolean): void {
  if (isLong) throw new UserError('That is too long for the studio. Speak a part of it, or use madi say.')
}
