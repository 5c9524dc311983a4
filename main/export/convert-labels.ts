import { UserError } from '../../common/errors.ts'
import { inspectFile } from '../corpus/import/inspect-files.ts'
import { assignRoles } from '../corpus/import/tier-roles.ts'
import { writeHtk } from '../labels/htk-writer.ts'
import { writeTextGrid } from '../labels/textgrid-writer.ts'
import type { LabelTier } from '../labels/types.ts'
import { writeXlabel } from '../labels/xlabel-writer.ts'

export const CONVERT_FORMATS = ['json', 'textgrid', 'htk', 'xlabel'] as const
export type ConvertFormat = (typeof CONVERT_FORMATS)[number]

export async function convertLabels(
  file: string,
  format: ConvertFormat,
): Promise<{ text: string; notes: string[] }> {
  const refuse = (reason: string) => new UserError(`${file}: ${reason}`)
  const inspected = await inspectFile(file, { lx: 'none' }, new Set())
  if (inspected.kind !== 'labels')
    throw refuse(inspected.kind === 'audio' ? 'It is a recording, not a label file.' : inspected.reason)
  const [entry, ...more] = inspected.entries
  if (more.length > 0)
    throw refuse(`It holds ${more.length + 1} utterances. Import it with its recordings, then export.`)
  if (entry?.problem) throw refuse(entry.problem)
  if (!entry?.tiers.length) throw refuse('It has no timed labels.')
  const { tiers } = entry

  const { phones, words } = assignRoles(tiers, file)
  const mainTier = (): LabelTier => {
    const tier = phones ?? words ?? tiers.find(({ kind }) => kind === 'interval')
    if (!tier) throw refuse(`It has only points, and ${format} holds intervals.`)
    return tier
  }
  const writers: Record<ConvertFormat, () => string> = {
    json: () => `${JSON.stringify({ tiers })}\n`,
    textgrid: () => writeTextGrid(tiers, Math.max(0, ...tiers.map(({ items }) => items.at(-1)?.end ?? 0))),
    htk: () => writeHtk(mainTier(), phones && words),
    xlabel: () => writeXlabel(mainTier()),
  }
  return { text: writers[format](), notes: inspected.notes }
}
