import { basename } from 'node:path'
import type { ImportOptions } from '../../../common/api/import.ts'
import { messageOf, UnknownRateError, UserError } from '../../../common/errors.ts'
import type { RawFormat } from '../../audio/types.ts'
import { systemCause } from '../../files/explain.ts'
import { atLeastHalf } from '../../labels/lines.ts'
import { readLabels } from '../../labels/read-labels.ts'
import type { LabelFile } from '../../labels/types.ts'
import type { DictionaryFile } from '../../lexicon/read/read-dictionary.ts'
import { recogniseDictionary } from '../../lexicon/read/recognise.ts'
import { inspectAudio, type InspectedAudio } from './inspect-audio.ts'
import { readUnlessAudio } from './label-bytes.ts'
import { mayBeAudio, stemOf } from './list-files.ts'

export interface InspectedLabels extends LabelFile {
  kind: 'labels'
  file: string
}

export interface InspectedDictionary extends DictionaryFile {
  kind: 'dictionary'
  file: string
}

export type Inspected =
  | InspectedAudio
  | InspectedLabels
  | InspectedDictionary
  | { kind: 'refused'; file: string; reason: string; lacksRate: boolean }

export interface InspectRequest {
  files: string[]
  options: ImportOptions
  /** The stems that a transcript list might name. */
  stems: Set<string>
  /** How the project reads the headerless files that it has, by their hashes. */
  rawFormats: Map<string, RawFormat>
}

/** Worker task: finds out what each file is, by its content. */
export async function inspectFiles({
  files,
  options,
  stems,
  rawFormats,
}: InspectRequest): Promise<Inspected[]> {
  const inspected: Inspected[] = []
  for (const file of files) inspected.push(await inspectFile(file, options, stems, rawFormats))
  return inspected
}

/** A dictionary reads as a list of transcripts too, but of recordings that are not there. */
function inspectText(file: string, bytes: Buffer, stems: Set<string>): InspectedLabels | InspectedDictionary {
  // The stems include that of every file that might have been audio, so this one's too.
  const hasRecording = !mayBeAudio(file) && stems.has(stemOf(file))
  const asDictionary = (): InspectedDictionary | undefined => {
    const dictionary = hasRecording ? undefined : recogniseDictionary(bytes, basename(file))
    return dictionary && { kind: 'dictionary', file, ...dictionary }
  }
  try {
    const labels = readLabels(bytes, { isKnownStem: (stem) => stems.has(stem), fileName: file })
    const isOfUse = atLeastHalf(labels.entries, ({ stem = '', tiers }) => tiers.length > 0 || stems.has(stem))
    return (!isOfUse && asDictionary()) || { kind: 'labels', file, ...labels }
  } catch (error) {
    const dictionary = asDictionary()
    if (dictionary) return dictionary
    throw error
  }
}

export async function inspectFile(
  file: string,
  options: ImportOptions,
  stems: Set<string>,
  rawFormats?: InspectRequest['rawFormats'],
): Promise<Inspected> {
  try {
    const { stats, bytes } = await readUnlessAudio(file)
    if (!bytes) return await inspectAudio(file, stats.size, stats.mtimeMs, options, rawFormats)
    return inspectText(file, bytes, stems)
  } catch (error) {
    const reason =
      error instanceof UserError
        ? error.message
        : `It cannot be read: ${systemCause(error) ?? messageOf(error)}.`
    return { kind: 'refused', file, reason, lacksRate: error instanceof UnknownRateError }
  }
}
