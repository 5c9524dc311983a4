import { writeAudacity } from '../labels/audacity-writer.ts'
import { writeCsvHeader, writeCsvRows } from '../labels/csv-writer.ts'
import { writeCtm } from '../labels/ctm-writer.ts'
import { writeHtk, writeMlf, writeUntimedHtk } from '../labels/htk-writer.ts'
import type { NoteChange } from '../labels/respell.ts'
import { writeTextGrid } from '../labels/textgrid-writer.ts'
import { writeXlabel } from '../labels/xlabel-writer.ts'
import type { Convertible, Holding } from './convertible.ts'
import { withOverlapTiers } from './overlap-tiers.ts'

export const CONVERT_FORMATS = ['json', 'textgrid', 'htk', 'mlf', 'xlabel', 'ctm', 'audacity', 'csv'] as const
export type ConvertFormat = (typeof CONVERT_FORMATS)[number]

interface Converter {
  holds: Holding
  holdsMany: boolean
  write(utterances: Convertible[], note: NoteChange): string
}

function ofOne(holds: Holding, write: (utterance: Convertible, note: NoteChange) => string): Converter {
  return { holds, holdsMany: false, write: ([only], note) => write(only!, note) }
}

const ofMany = (holds: Holding, write: Converter['write']): Converter => ({ holds, holdsMany: true, write })

function htkRows({ tiers: [phones, words], untimed }: Convertible, note: NoteChange): string {
  return untimed ? writeUntimedHtk(untimed) : writeHtk(phones!, words, note)
}

export const CONVERTERS: Record<ConvertFormat, Converter> = {
  json: ofOne('tiers', ({ tiers }) => `${JSON.stringify({ tiers })}\n`),
  textgrid: ofOne('tiers', ({ tiers }, note) => writeTextGrid(withOverlapTiers(tiers, note), 0, note)),
  htk: ofOne('levels', htkRows),
  mlf: ofMany('levels', (all, note) =>
    writeMlf(
      all.map((one) => ({ stem: one.stem, rows: htkRows(one, note) })),
      note,
    ),
  ),
  xlabel: ofOne('track', ({ tiers }, note) => writeXlabel(tiers[0]!, note)),
  ctm: ofMany('intervals', (all, note) =>
    writeCtm(
      all.map(({ stem, tiers }) => ({ stem, items: tiers[0]!.items })),
      note,
    ),
  ),
  audacity: ofOne('track', ({ tiers }, note) => writeAudacity(tiers[0]!, note)),
  csv: ofMany(
    'tiers',
    (all, note) => writeCsvHeader() + all.map(({ stem, tiers }) => writeCsvRows(stem, tiers, note)).join(''),
  ),
}
