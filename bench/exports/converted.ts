import { readFileSync, writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { UserError } from '../../common/errors.ts'
import { convertLabels } from '../../main/export/convert-labels.ts'
import { filesUnder } from '../../main/files/write-aside.ts'
import { readLabels } from '../../main/labels/read-labels.ts'
import { hasAudioExtension } from '../../main/labels/recording-names.ts'
import type { LabelTier } from '../../main/labels/types.ts'
import { tiersByPraat } from '../labels/praat-tiers.ts'
import type { Trial } from './read-back.ts'

/** Each utterance takes a reading of the whole file, so only this many of one file are tried. */
const MOST_UTTERANCES = 50
/** Edges that differ by less are one edge, of which the file gave two roundings. */
const SAME_EDGE_SECONDS = 0.0005

/** Converts each utterance of each label file to a TextGrid, and has Praat read it. */
export async function judgeConverted(folder: string, scratch: string): Promise<Trial[]> {
  const grids: { name: string; path: string; given: LabelTier[] }[] = []
  for (const file of filesUnder(folder).filter((file) => !hasAudioExtension(file))) {
    const path = join(folder, file)
    for (const utterance of await unlessRefused(() => stemsIn(path), [])) {
      const convert = (format: 'json' | 'textgrid') => convertLabels(path, format, { utterance })
      const json = await unlessRefused(() => convert('json'), undefined)
      if (!json) continue
      const { text } = await convert('textgrid')
      const grid = join(scratch, `converted-${grids.length}.TextGrid`)
      writeFileSync(grid, text)
      const name = `${file} ${utterance ?? ''}`.trim()
      const { tiers } = JSON.parse(json.text) as { tiers: LabelTier[] }
      grids.push({ name, path: grid, given: tiers })
    }
  }
  const byPraat = tiersByPraat(
    grids.map(({ path }) => path),
    scratch,
  )
  return grids.map(({ name, path, given }, at) => ({
    name,
    isSame:
      isDeepStrictEqual(byPraat[at], readLabels(readFileSync(path)).entries[0]!.tiers) &&
      given.every((tier) => hasLabelsOf(tier, byPraat[at]!)),
  }))
}

function stemsIn(fileName: string): (string | undefined)[] {
  const { entries } = readLabels(readFileSync(fileName), { fileName })
  return entries
    .filter(({ text, tiers }) => text === undefined || tiers.length > 0)
    .map(({ stem }) => stem)
    .slice(0, MOST_UTTERANCES)
}

async function unlessRefused<Result>(
  work: () => Result | Promise<Result>,
  otherwise: Result,
): Promise<Result> {
  try {
    return await work()
  } catch (error) {
    if (error instanceof UserError) return otherwise
    throw error
  }
}

/** Each label is there, in its tier or one for overlaps. Praat cannot hold an interval of no length. */
function hasLabelsOf({ name, kind, items }: LabelTier, tiers: LabelTier[]): boolean {
  const found = tiers
    .filter((tier) => tier.name.replace(/ \(overlap \d\)$/, '') === name && tier.kind === kind)
    .flatMap((tier) => tier.items)
  return items
    .filter(({ start, end, label }) => label !== '' && (kind === 'point' || end > start))
    .every(({ start, end, label }) => {
      const at = found.findIndex(
        (item) =>
          item.label === label && item.end === end && Math.abs(item.start - start) <= SAME_EDGE_SECONDS,
      )
      return at >= 0 && found.splice(at, 1).length > 0
    })
}
