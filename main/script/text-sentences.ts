import { hasHangul } from '../../common/lexicon.ts'
import { MOST_SENTENCE_WORDS } from '../../common/script.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { SENTENCE_END } from '../speak/text-sentences.ts'

const LINES_BETWEEN_CHECKPOINTS = 5000
/** Text without spaces would otherwise pass for one short sentence. */
const MOST_SENTENCE_CHARACTERS = 10 * MOST_SENTENCE_WORDS

export interface TextSentences {
  texts: string[]
  /** Where each first stands, from 1. */
  lines: number[]
  /** The lines of those that were left out. */
  withoutHangul: number[]
  tooLong: number[]
}

export const splitSentences = (line: string): string[] =>
  line.normalize('NFC').replace(/\s+/g, ' ').trim().split(SENTENCE_END).filter(Boolean)

export const wordCount = (sentence: string): number =>
  sentence.split(' ').filter((word) => /[\p{L}\p{N}]/u.test(word)).length

export const isAllHangul = (sentence: string): boolean => !/(?![가-힣])[\p{L}\p{N}]/u.test(sentence)

/** The different Korean sentences of a text. One ends with its line, or at a stop after a syllable. */
export async function sentencesOfLines(lines: string[], job: Job): Promise<TextSentences> {
  const found: TextSentences = { texts: [], lines: [], withoutHangul: [], tooLong: [] }
  const seen = new Set<string>()
  for (const [at, line] of lines.entries()) {
    if (at % LINES_BETWEEN_CHECKPOINTS === 0)
      await checkpoint(job, { stage: 'Reading the text', done: at, total: lines.length })
    for (const text of splitSentences(line)) {
      if (seen.has(text)) continue
      seen.add(text)
      if (!hasHangul(text)) found.withoutHangul.push(at + 1)
      else if (text.length > MOST_SENTENCE_CHARACTERS) found.tooLong.push(at + 1)
      else {
        found.texts.push(text)
        found.lines.push(at + 1)
      }
    }
  }
  return found
}
