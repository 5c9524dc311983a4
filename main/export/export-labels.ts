// The exports that need nothing but the labels.
import { appendFile, mkdir, writeFile } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import { PHONE_TIER, type Annotation } from '../../common/annotation.ts'
import { joinsOf, levelOf } from '../../common/joins.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { markTiersOf } from '../corpus/mark-tiers.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { changesIn } from '../corpus/warnings.ts'
import { writeAudacity } from '../labels/audacity-writer.ts'
import { writeCsvHeader, writeCsvRows, type CsvTier } from '../labels/csv-writer.ts'
import { writeCtm } from '../labels/ctm-writer.ts'
import { formatSeconds } from '../labels/format-seconds.ts'
import { writeHtk, writeMlf } from '../labels/htk-writer.ts'
import type { NoteChange } from '../labels/respell.ts'
import { writeTextGrid } from '../labels/textgrid-writer.ts'
import { writeXlabel } from '../labels/xlabel-writer.ts'
import { fileNamer } from '../voice/file-stems.ts'
import { inSeconds, phonesAndWords, storedTiers, utterancesOf, type Holds, type Run } from './label-source.ts'

const CSV_MORE_COLUMNS = ['break_after', 'corrected_by', 'machine_start', 'status']

/** `filesOf` gives an utterance's files by their paths in the folder. */
export async function writeEach(
  run: Run,
  holds: Holds,
  filesOf: (stem: string, annotation: Annotation, note: NoteChange) => Record<string, string>,
): Promise<void> {
  const [fileStem, note] = [fileNamer(run.project, run.folder, run.warnings), changesIn(run.warnings)]
  for await (const { stem, annotation } of utterancesOf(run, holds)) {
    for (const [file, text] of Object.entries(filesOf(fileStem(stem), annotation, note))) {
      await mkdir(join(run.folder, dirname(file)), { recursive: true })
      await writeFile(join(run.folder, file), text)
    }
  }
}

export function exportTextGrids(run: Run): Promise<void> {
  const [thresholdsMs, phoneSet] = [thresholdsOf(run.project), phoneSetOf(run.project)]
  return writeEach(run, 'any tier', (stem, annotation, note) => {
    const tiers = [...storedTiers(annotation), ...markTiersOf(annotation, thresholdsMs, phoneSet)]
    const timed = tiers.map((tier) => inSeconds(tier, annotation))
    return {
      [`${stem}.TextGrid`]: writeTextGrid(timed, annotation.sampleCount / annotation.sampleRate, note),
    }
  })
}

function htkRows(annotation: Annotation): string {
  const { phones, words } = phonesAndWords(annotation)
  return writeHtk(phones, words)
}

export function exportHtk(run: Run): Promise<void> {
  return writeEach(run, 'phones', (stem, annotation) => ({ [`${stem}.lab`]: htkRows(annotation) }))
}

export async function exportMlf(run: Run): Promise<void> {
  const entries = []
  for await (const { stem, annotation } of utterancesOf(run))
    entries.push({ stem, rows: htkRows(annotation) })
  await writeFile(join(run.folder, 'labels.mlf'), writeMlf(entries, changesIn(run.warnings)))
}

export function exportXlabel(run: Run): Promise<void> {
  return writeEach(run, 'phones', (stem, annotation, note) => ({
    [`${stem}.lab`]: writeXlabel(phonesAndWords(annotation).phones, note),
  }))
}

export function exportAudacity(run: Run): Promise<void> {
  return writeEach(run, 'phones or words', (stem, annotation, note) => {
    const { phones, words } = phonesAndWords(annotation)
    return {
      ...(phones.items.length > 0 && { [`${stem}.txt`]: writeAudacity(phones, note) }),
      ...(words && { [`words/${stem}.txt`]: writeAudacity(words, note) }),
    }
  })
}

export async function exportCtm(run: Run): Promise<void> {
  const utterances = []
  for await (const { stem, annotation } of utterancesOf(run, 'phones or words'))
    utterances.push({ stem, ...phonesAndWords(annotation) })
  const note = changesIn(run.warnings)
  for (const level of ['phones', 'words'] as const) {
    // Those without words go in too, so that an utterance has one name in both files.
    const entries = utterances.map((tiers) => ({ stem: tiers.stem, items: tiers[level]?.items ?? [] }))
    const text = writeCtm(entries, note)
    if (text !== '') await writeFile(join(run.folder, `${level}.ctm`), text)
  }
}

export async function exportCsv(run: Run): Promise<void> {
  const [file, note] = [join(run.folder, 'labels.csv'), changesIn(run.warnings)]
  const thresholdsMs = thresholdsOf(run.project)
  await writeFile(file, writeCsvHeader(CSV_MORE_COLUMNS))
  for await (const { stem, annotation } of utterancesOf(run, 'any tier'))
    await appendFile(file, writeCsvRows(stem, csvTiersOf(annotation, thresholdsMs), note))
}

function csvTiersOf(annotation: Annotation, thresholdsMs: ThresholdsMs): CsvTier[] {
  const levels = new Map(
    joinsOf(annotation).map((join) => [join.phone.firstIndex, levelOf(join, thresholdsMs)]),
  )
  return storedTiers(annotation).map((tier, position) => ({
    name: tier.name,
    items: inSeconds(tier, annotation).items.map((item, index) => {
      const { by = '', machineSample } = tier.items[index]!
      const level = position === PHONE_TIER ? levels.get(index) : undefined
      const machineStart =
        machineSample === undefined ? '' : formatSeconds(machineSample / annotation.sampleRate)
      return { ...item, more: [String(level ?? ''), by, machineStart, annotation.status] }
    }),
  }))
}
