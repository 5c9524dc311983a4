// npm run eval -- labels FOLDER... Reads every file that is not audio, as it is and re-saved in other forms.
import { readdirSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { isDeepStrictEqual } from 'node:util'
import { UserError } from '../../common/errors.ts'
import { convertLabels } from '../../main/export/convert-labels.ts'
import { decodeText } from '../../main/labels/decode-text.ts'
import { readLabels } from '../../main/labels/read-labels.ts'
import { hasAudioExtension } from '../../main/labels/recording-names.ts'
import type { LabelEntry, LabelTier } from '../../main/labels/types.ts'
import { fail, fromCaller, scratchFolder } from '../run-madi.ts'
import { praatVersion } from '../run-praat.ts'
import { tiersByPraat } from './praat-tiers.ts'
import { resavedForms } from './resaved-forms.ts'

/** emuR rounds a TextGrid's time down to a sample, and puts the edge half a sample before that. */
const MAX_EMU_SAMPLES = 1.5

type Outcome = { format: string; entries: LabelEntry[] } | { refusal: string }

export async function judgeLabels(folders: string[]): Promise<boolean> {
  const paths = folders
    .flatMap((folder) => readdirSync(fromCaller(folder), { recursive: true, withFileTypes: true }))
    .filter((entry) => entry.isFile() && !hasAudioExtension(entry.name))
    .map((entry) => join(entry.parentPath, entry.name))
    .sort()
  if (paths.length === 0) fail('Name a folder with label files in it.')
  const grids = paths.filter((path) => /\.textgrid$/i.test(path))
  const peer = praatVersion()
  const byPraat = new Map(tiersByPraat(grids, scratchFolder()).map((tiers, i) => [grids[i]!, tiers]))

  const outcomes = new Map(paths.map((path) => [path, outcomeOf(path, readFileSync(path))]))
  printOutcomes(outcomes)
  const faults = [
    ...(await judgeTextGrids(byPraat, peer)),
    ...judgeEmu(outcomes, byPraat),
    ...judgeResaved(outcomes),
  ]
  for (const fault of faults) console.log(`FAULT ${fault}`)
  return faults.length === 0
}

/** Any error but a refusal ends the check. */
function outcomeOf(fileName: string, bytes: Uint8Array): Outcome {
  try {
    const { format, entries } = readLabels(bytes, { fileName })
    return { format, entries }
  } catch (error) {
    if (error instanceof UserError) return { refusal: error.message }
    throw new Error(`Reading ${fileName} crashed.`, { cause: error })
  }
}

function printOutcomes(outcomes: Map<string, Outcome>): void {
  const byFormat = Map.groupBy(outcomes.values(), (outcome) =>
    'format' in outcome ? outcome.format : 'refused',
  )
  console.log(
    `${outcomes.size} files: ${[...byFormat].map(([format, all]) => `${all.length} ${format}`).join(', ')}`,
  )
  for (const [path, outcome] of outcomes) {
    const message =
      'refusal' in outcome ? outcome.refusal : outcome.entries.find(({ problem }) => problem)?.problem
    if (message) console.log(`  ${basename(path)}: ${message}`)
  }
}

async function judgeTextGrids(
  byPraat: Map<string, LabelTier[] | undefined>,
  peer: string,
): Promise<string[]> {
  const faults: string[] = []
  const readable = [...byPraat].filter(([, tiers]) => tiers)
  for (const [path, tiers] of readable) {
    const converted = await convertLabels(path, 'json').then(
      ({ text }) => (JSON.parse(text) as { tiers: unknown }).tiers,
      () => undefined,
    )
    if (!isDeepStrictEqual(converted, tiers)) faults.push(`${path} does not read as in Praat.`)
  }
  console.log(
    `TextGrids with exactly the names, times and labels that ${peer} reads: ` +
      `${readable.length - faults.length} of ${readable.length} (it refuses ${byPraat.size - readable.length} more)`,
  )
  return faults
}

/**
 * Each labelled item of a TextGrid, against the nearest of its label in the EMU annotation beside it.
 * The two files may have been edited apart, so only a fault in most items is a fault of the reading.
 */
function judgeEmu(outcomes: Map<string, Outcome>, byPraat: Map<string, LabelTier[] | undefined>): string[] {
  const trials = [...outcomes].flatMap(([path, outcome]) => {
    const grid = byPraat.get(path.replace(/_annot\.json$/, '.TextGrid'))
    if (!grid || !('format' in outcome) || outcome.format !== 'emu') return []
    const { sampleRate } = JSON.parse(decodeText(readFileSync(path)).text) as { sampleRate: number }
    return grid.flatMap(({ name, kind, items }) => {
      const own = outcome.entries[0]!.tiers.find((tier) => tier.name === name)?.items ?? []
      const isNear = (a: number, b: number) => Math.abs(a - b) * sampleRate <= MAX_EMU_SAMPLES + 1e-6
      return items
        .filter(({ label }) => label !== '')
        .map(({ start, end, label }) => ({
          kind,
          agrees: own.some(
            (item) => item.label === label && isNear(item.start, start) && isNear(item.end, end),
          ),
        }))
    })
  })
  const agreeing = (some: typeof trials) => some.filter(({ agrees }) => agrees).length
  for (const [kind, all] of Map.groupBy(trials, ({ kind }) => kind)) {
    console.log(
      `EMU ${kind}s within ${MAX_EMU_SAMPLES} samples of their TextGrid: ${agreeing(all)} of ${all.length}`,
    )
  }
  return agreeing(trials) * 2 < trials.length ? ['Most EMU items lie elsewhere than in their TextGrids.'] : []
}

function judgeResaved(outcomes: Map<string, Outcome>): string[] {
  // Blank lines move the line that a message names.
  const essence = (outcome: Outcome) => JSON.stringify(outcome).replaceAll(/Line \d+/g, 'Line')
  const trials = [...outcomes].flatMap(([path, outcome]) =>
    resavedForms(path, readFileSync(path)).map(({ form, name, bytes }) => ({
      form,
      path,
      isSame: essence(outcomeOf(name, bytes)) === essence(outcome),
    })),
  )
  console.log('Re-saved files with the same labels, or the same message:')
  for (const [form, all] of Map.groupBy(trials, ({ form }) => form)) {
    console.log(`  ${form.padEnd(22)}${all.filter(({ isSame }) => isSame).length} of ${all.length}`)
  }
  return trials.filter(({ isSame }) => !isSame).map(({ path, form }) => `${path} reads otherwise as ${form}.`)
}
