// What a pruning will come to, without counting, clustering or coding anything.
import { statSync } from 'node:fs'
import type { PruningChoice, PruningFigures, PruningPreview } from '../../common/api/prune.ts'
import { AUDIO_ENCODINGS, AUDIO_RATES, type AudioFormat } from '../../common/audio-format.ts'
import { sum } from '../../common/numbers.ts'
import { selectorOf } from '../speak/open-voice.ts'
import type { Inventory } from '../units/inventory.ts'
import { UNIT_MARGIN_SAMPLES } from '../units/measure-units.ts'
import { storedBytes } from '../units/unit-audio.ts'
import { UNITS_SCHEMA } from '../units/units-db.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { outcomeOf, planPruning, type Plan } from './choose-units.ts'
import { WHOLE_TABLES } from './write-voice.ts'

/** What SQLite puts round a row: its id, lengths and pointer. */
const CELL_BYTES = 8

export function figuresOf(voice: VoiceFile, inventory: Inventory, plan: Plan): PruningFigures {
  const { unitsKept, ...outcome } = outcomeOf(inventory, plan)
  return {
    unitsBefore: inventory.count,
    unitsAfter: unitsKept,
    ...outcome,
    bytesBefore: statSync(voice.path).size,
  }
}

/** Of all but the audio, if that share of the units stays. */
function tableBytes(voice: VoiceFile, share: number): number {
  const { pageBytes } = UNITS_SCHEMA
  const trees = voice.all<{ owner: string; bytes: number }>(
    `SELECT tbl_name AS owner,
       (SELECT payload + ${CELL_BYTES} * ncell FROM dbstat('main', 1) WHERE name = tree.name) AS bytes
     FROM sqlite_schema AS tree WHERE rootpage > 0 AND tbl_name != 'unit_audio'`,
  )
  const pages = trees.map(({ owner, bytes }) => {
    const keptBytes = owner === 'units' ? share * bytes : WHOLE_TABLES.includes(owner) ? bytes : 0
    // More than one page needs another that points to them.
    return keptBytes > pageBytes ? Math.ceil(keptBytes / pageBytes) + 1 : 1
  })
  // The schema has the first page.
  return pageBytes * (1 + sum(pages))
}

function audioBytes(units: number, meanSamples: number, format: AudioFormat): number {
  const { pageBytes } = UNITS_SCHEMA
  const unitBytes = storedBytes(Math.round(meanSamples), format) + CELL_BYTES
  // A unit is not split between pages, so about half a unit's room is left on each.
  const pages = Math.ceil((units * unitBytes) / Math.max(pageBytes / 2, pageBytes - unitBytes / 2))
  return pageBytes * (pages > 1 ? pages + 1 : 1)
}

export function previewPruning(choice: PruningChoice): PruningPreview {
  using voice = new VoiceFile(choice.voice)
  const { inventory, profile } = selectorOf(voice)
  const plan = planPruning(inventory, profile, choice)
  const figures = figuresOf(voice, inventory, plan)
  const samplesOf = (unit: number) =>
    inventory.endSample[unit]! - inventory.startSample[unit]! + 2 * UNIT_MARGIN_SAMPLES
  // The units that a triphone keeps are taken to be as long as its others.
  const samples = sum(
    plan.eligible.map(
      (units, type) => (plan.quotas[type]! * sum(units.map(samplesOf))) / (units.length || 1),
    ),
  )
  const otherBytes = tableBytes(voice, 1 - figures.rate)
  const formats = AUDIO_ENCODINGS.flatMap((encoding) =>
    AUDIO_RATES.map((sampleRate) => ({ encoding, sampleRate })),
  )
  return {
    ...figures,
    sizes: formats.map((format) => ({
      ...format,
      bytes: otherBytes + audioBytes(figures.unitsAfter, samples / (figures.unitsAfter || 1), format),
    })),
  }
}
