import type { TextSource } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import { readUnlessAudio } from '../corpus/import/label-bytes.ts'
import type { Queries } from '../files/database.ts'
import { explain } from '../files/explain.ts'
import type { Job } from '../jobs/job.ts'
import { decodeLines, isBinary } from '../labels/decode-lines.ts'
import { decodeText } from '../labels/decode-text.ts'
import { readLabels } from '../labels/read-labels.ts'
import { readPhoText, sentencesOfLabels } from './label-sentences.ts'
import type { Selector } from './selector.ts'
import { readLines, type Reading, type TextKind } from './text-sentences.ts'

export async function fromFile<Read>(
  file: string,
  read: (bytes: Buffer) => Read | Promise<Read>,
): Promise<Read> {
  try {
    const { bytes } = await readUnlessAudio(file)
    if (!bytes) throw new UserError('It is a recording, and text is needed.')
    if (isBinary(bytes)) throw new UserError('It is not plain text. Save the sentences as a UTF-8 text file.')
    return await read(bytes)
  } catch (error) {
    const cause = explain(error)
    throw new UserError(cause.includes(file) ? cause : `${file}: ${cause}`)
  }
}

const linesOfText = (text: string) => text.split(/\r\n?|\n/)

export async function linesOfSource(source: TextSource): Promise<{ lines: string[]; notes: string[] }> {
  return 'text' in source
    ? { lines: linesOfText(source.text), notes: [] }
    : fromFile(source.file, decodeLines)
}

/** `lexicon` is the voice, or its project. */
export async function readTextSource(
  source: TextSource,
  kind: TextKind,
  selector: Selector,
  lexicon: Queries,
  job: Job,
): Promise<Reading> {
  if ('text' in source) return readLines(linesOfText(source.text), kind, selector, lexicon, job)
  return fromFile(source.file, async (bytes) => {
    const { lines, notes } = decodeLines(bytes)
    const { sentences, warnings } = await readLines(lines, kind, selector, lexicon, job)
    return { sentences, warnings: [...notes, ...warnings].map((warning) => `${source.file}: ${warning}`) }
  })
}

export const readPhoFile = (file: string): Promise<Reading> =>
  fromFile(file, (bytes) => readPhoText(decodeText(bytes).text, file))

export const readLabelFile = (file: string): Promise<Reading> =>
  fromFile(file, (bytes) => sentencesOfLabels(readLabels(bytes, { fileName: file }), file))
