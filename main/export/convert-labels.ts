import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import { inspectFile } from '../corpus/import/inspect-files.ts'
import { stemOf } from '../corpus/import/list-files.ts'
import { changesIn, Warnings } from '../corpus/warnings.ts'
import { shown } from '../labels/respell.ts'
import { SAMPLES } from '../labels/time-units.ts'
import type { LabelEntry } from '../labels/types.ts'
import { CONVERTERS, type ConvertFormat } from './converters.ts'
import { convertibleOf, type Convertible } from './convertible.ts'

const NAMED_STEMS = 20

export interface ConvertOptions {
  /** The one to take from a file of many. */
  utterance?: string
  /** The only tier to write. */
  tier?: string
  /** For a file that counts in samples. */
  rateHz?: number
}

export async function convertLabels(
  file: string,
  format: ConvertFormat,
  options: ConvertOptions = {},
): Promise<{ text: string; notes: string[] }> {
  try {
    return await convert(file, format, options)
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${file}: ${error.message}`) : error
  }
}

async function convert(file: string, format: ConvertFormat, options: ConvertOptions) {
  const inspected = await inspectFile(
    file,
    { lx: 'none' },
    new Set(options.utterance ? [options.utterance] : []),
  )
  if (inspected.kind === 'dictionary')
    throw new UserError('It is a dictionary, and has no labels to convert.')
  if (inspected.kind !== 'labels')
    throw new UserError(
      inspected.kind === 'audio' || inspected.lacksRate
        ? 'It is a recording, not a label file.'
        : inspected.reason,
    )
  if (inspected.entries.every(isTranscript))
    throw new UserError('It is a transcript, and has no labels to convert.')

  const converter = CONVERTERS[format]
  const all = inspected.entries.map((entry) => ({ ...entry, stem: entry.stem ?? stemOf(file) }))
  const entries = pick(all, options.utterance)
  if (entries.length > 1 && !converter.holdsMany) {
    const many = Object.entries(CONVERTERS).flatMap(([name, { holdsMany }]) => (holdsMany ? [name] : []))
    throw new UserError(
      `It holds ${entries.length} utterances, and ${format} holds one. Pick it with --utterance STEM, ` +
        `or convert them all to one of ${many.join(', ')}. The stems are ${listed(entries)}.`,
    )
  }

  const warnings = new Warnings()
  const convertibles: Convertible[] = []
  let problem: UserError | undefined
  for (const entry of entries) {
    try {
      convertibles.push(convertibleOf(entry, { file, format, holds: converter.holds, ...options }, warnings))
    } catch (error) {
      if (!(error instanceof UserError)) throw error
      problem ??= error
      warnings.add(`Left out. ${error.message}`, entry.stem)
    }
  }
  if (convertibles.length === 0) throw problem
  const text = converter.write(convertibles, changesIn(warnings))
  // The rate is told with the flag that changes it.
  const notes = inspected.notes.filter((note) => note !== SAMPLES.note)
  return { text, notes: [...notes, ...warnings.lines()] }
}

const isTranscript = ({ tiers, untimed, diphones, text }: LabelEntry) =>
  text !== undefined && tiers.length === 0 && !untimed?.length && !diphones?.length

function pick<Entry extends { stem: string }>(entries: Entry[], utterance: string | undefined): Entry[] {
  if (utterance === undefined) return entries
  const [first, ...more] = entries.filter(({ stem }) => stem === utterance.normalize('NFC'))
  if (!first)
    throw new UserError(`It has no utterance ${shown(utterance)}. Its stems are ${listed(entries)}.`)
  if (more.length > 0)
    throw new UserError(`It has ${shown(utterance)} ${more.length + 1} times. Remove all but one.`)
  return [first]
}

function listed(entries: { stem: string }[]): string {
  return firstFew(
    entries.map(({ stem }) => JSON.stringify(stem)),
    NAMED_STEMS,
  )
}
