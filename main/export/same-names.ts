// Several formats write files of one name, and transcripts are often called STEM.lab or STEM.txt too.
import { open } from 'node:fs/promises'
import { extname, join, resolve } from 'node:path'
import type { ExportFormat } from '../../common/api/export-formats.ts'
import { UserError } from '../../common/errors.ts'
import type { Warnings } from '../corpus/warnings.ts'

const SHARED_EXTENSIONS = ['.lab', '.txt']
const HEAD_BYTES = 1024
/** How a file of each such format starts. */
const OPENINGS: Partial<Record<ExportFormat, RegExp>> = {
  xlabel: /^#\r?$/m,
  htk: /^\d+ \d+ \S/,
  audacity: /^[\d.]+\t[\d.]+\t/,
}

async function headOf(path: string): Promise<string> {
  const handle = await open(path).catch(() => undefined)
  if (!handle) return ''
  try {
    const { buffer, bytesRead } = await handle.read(Buffer.alloc(HEAD_BYTES))
    return buffer.toString('utf8', 0, bytesRead)
  } finally {
    await handle.close()
  }
}

/** Warns where `files` replace labels of another format, and refuses to replace what no export could write again. */
export async function checkSameNames(
  format: ExportFormat,
  folder: string,
  files: string[],
  warnings: Warnings,
) {
  for (const file of files.filter((file) => SHARED_EXTENSIONS.includes(extname(file)))) {
    const head = await headOf(join(folder, file))
    if (head === '') continue
    const found = Object.entries(OPENINGS).find(([, opening]) => opening.test(head))?.[0]
    if (!found) {
      throw new UserError(
        `The export would write over ${resolve(folder, file)}, which is no export of labels. Choose another folder.`,
      )
    }
    if (found !== (format === 'hts' ? 'htk' : format))
      warnings.add(`It held ${found} labels, and was replaced. Give each format a folder of its own.`, file)
  }
}
