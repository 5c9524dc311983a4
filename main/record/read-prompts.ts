import type { TextSource } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import { MAX_PROMPT_LENGTH } from '../../common/prompts.ts'
import { linesOfSource } from '../speak/read-input.ts'
import { refuseTooMany } from './prompts.ts'

/** A prompt for each line that is not blank. */
export async function readPrompts(source: TextSource): Promise<{ texts: string[]; notes: string[] }> {
  const { lines, notes } = await linesOfSource(source)
  const long = lines.findIndex((line) => line.trim().length > MAX_PROMPT_LENGTH)
  if (long >= 0)
    throw new UserError(
      `Line ${long + 1} has more than ${MAX_PROMPT_LENGTH} characters. Put each prompt on a line of its own.`,
    )
  const texts = lines.map((line) => line.trim()).filter(Boolean)
  if (texts.length === 0) throw new UserError('The text is empty. Put each prompt on a line of its own.')
  refuseTooMany(texts.length)
  return { texts, notes }
}
