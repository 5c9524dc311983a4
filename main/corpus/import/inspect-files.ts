import { open } from 'node:fs/promises'
import type { ImportOptions } from '../../../common/api/import.ts'
import { messageOf, UnknownRateError, UserError } from '../../../common/errors.ts'
import { HEAD_BYTES } from '../../audio/containers.ts'
import { isAudio } from '../../audio/read-audio.ts'
import type { RawFormat } from '../../audio/types.ts'
import { systemCause } from '../../files/explain.ts'
import { MAX_LABEL_BYTES, readLabels } from '../../labels/read-labels.ts'
import type { LabelFile } from '../../labels/types.ts'
import { inspectAudio, type InspectedAudio } from './inspect-audio.ts'

export interface InspectedLabels extends LabelFile {
  kind: 'labels'
  file: string
}

export type Inspected =
  InspectedAudio | InspectedLabels | { kind: 'refused'; file: string; reason: string; lacksRate: boolean }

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

export async function inspectFile(
  file: string,
  options: ImportOptions,
  stems: Set<string>,
  rawFormats?: InspectRequest['rawFormats'],
): Promise<Inspected> {
  try {
    const handle = await open(file)
    try {
      const { size, mtimeMs } = await handle.stat()
      const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES), 0, HEAD_BYTES, 0)
      if (isAudio(buffer.subarray(0, bytesRead), file))
        return await inspectAudio(file, size, mtimeMs, options, rawFormats)
      if (size > MAX_LABEL_BYTES) {
        throw new UserError(
          `It is not audio, and is over the ${MAX_LABEL_BYTES / 2 ** 20} MB that a label file may be.`,
        )
      }
      const labels = readLabels(await handle.readFile(), {
        isKnownStem: (stem) => stems.has(stem),
        fileName: file,
      })
      return { kind: 'labels', file, ...labels }
    } finally {
      await handle.close()
    }
  } catch (error) {
    const reason =
      error instanceof UserError
        ? error.message
        : `It cannot be read: ${systemCause(error) ?? messageOf(error)}.`
    return { kind: 'refused', file, reason, lacksRate: error instanceof UnknownRateError }
  }
}
