import { writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { clamp, counted } from '../../common/numbers.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { segmentsOf } from '../../common/segments.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { Warnings } from '../corpus/warnings.ts'
import { edgeCopies } from '../diphones/edge-copies.ts'
import { surveyVoicedHz } from '../glottis/speaker-range.ts'
import { KR1_RATE, type Kr1Row } from '../labels/kr1-writer.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import {
  writeCopies,
  writeParameters,
  type DiphoneCopy,
  type DiphoneName,
} from '../labels/mbrolator-writer.ts'
import { quantile } from '../signal/numeric.ts'
import { writeParts } from '../voice/write-parts.ts'
import { utterancesOf, type Run } from './label-source.ts'

/** MBROLATOR gives the voice the name of these files. */
const NAME = 'voice'
/** Where MBROLATOR keeps its results for each diphone. It does not make the folder. */
export const RESULT_FOLDER = 'RES'
/** The periods, in samples, of which MBROLATOR makes a voice that plays, and the one it assumes. */
const PERIOD = { least: 70, most: 254, usual: 120 }
const HIGHEST_SOUGHT_HZ = 286
const DIPHONE_PERIODS = { fewest: 3, most: 40 }
/** MBROLATOR calls a frame under this energy unvoiced, which suits diphones with peaks at about this level. */
const USUAL = { voicedEnergy: 5e8, peak: 0.4 }

export async function exportMbrolator(run: Run): Promise<void> {
  const { project, folder, warnings, job } = run
  const periodSamples = await periodOf(run)
  const lengthSamples = {
    least: DIPHONE_PERIODS.fewest * periodSamples,
    most: DIPHONE_PERIODS.most * periodSamples,
  }
  const diphones = { folder, rowsFile: `${NAME}.seg`, lengthSamples }
  const { cutDiphones } = await writeParts(project, { diphones }, warnings, job)
  if (cutDiphones.length === 0)
    throw new UserError('The corpus has no diphones. An utterance needs two phones, or a phone and a pause.')

  const rows = cutDiphones.map(({ row }) => row)
  const copies = edgeCopies(await edgeDiphones(run), rows, phoneSetOf(project))
  for (const { from, to } of copies)
    warnings.add(
      'It was not recorded, so another diphone stands in for it.',
      `${to.left}-${to.right} (from ${from.left}-${from.right})`,
    )

  const level =
    quantile(
      cutDiphones.map(({ peak }) => peak),
      0.5,
    ) / USUAL.peak
  const files = {
    ...writeParameters(periodSamples, USUAL.voicedEnergy * Math.min(1, level) ** 2),
    info: describe(rows, copies, periodSamples),
    // Written even if it is empty, or that of an earlier export would stand.
    cpy: writeCopies(copies),
  }
  for (const [extension, text] of Object.entries(files))
    await writeFile(join(folder, `${NAME}.${extension}`), text)
}

/** The speaker's median period, as far as MBROLATOR can take it. */
async function periodOf({ project, warnings, job }: Run): Promise<number> {
  const voicedHz = await surveyVoicedHz(project, job)
  if (voicedHz.length === 0) {
    warnings.add(`No pitch was found, so ${NAME}.mbe has MBROLATOR's own period. Set FrameShift there.`)
    return PERIOD.usual
  }
  const hz = quantile(voicedHz, 0.5)
  const own = Math.round(KR1_RATE / hz)
  const period = clamp(own, PERIOD.least, PERIOD.most)
  if (period !== own)
    warnings.add(
      `The speaker's pitch is ${Math.round(hz)} Hz. The voice gets ${pitchOf(period)}, the nearest that MBROLATOR takes.`,
    )
  if (hz > HIGHEST_SOUGHT_HZ)
    warnings.add(`MBROLATOR seeks pitch only up to ${HIGHEST_SOUGHT_HZ} Hz, so the voice may be rough.`)
  return period
}

const pitchOf = (periodSamples: number) => `${Math.round(KR1_RATE / periodSamples)} Hz`

/** The diphones into and out of the silence around each utterance, where its labels have no pause. */
async function edgeDiphones(run: Run): Promise<DiphoneName[]> {
  const wanted: DiphoneName[] = []
  for await (const { annotation } of utterancesOf({ ...run, warnings: new Warnings() })) {
    const segments = segmentsOf(annotation)
    const [first, last] = [segments[0]!, segments.at(-1)!]
    if (!first.isPause) wanted.push({ left: PAUSE_SYMBOL, right: mbrolaSymbol(first.symbol) })
    if (!last.isPause) wanted.push({ left: mbrolaSymbol(last.symbol), right: PAUSE_SYMBOL })
  }
  return wanted
}

/** The notes that `mbrola -i` prints. */
function describe(rows: Kr1Row[], copies: DiphoneCopy[], periodSamples: number): string {
  const phones = new Set(rows.flatMap(({ left, right }) => [left, right]))
  return [
    `Labelled in Madi: ${counted(rows.length, 'diphone')} recorded, and ${copies.length} copied.`,
    `Pitch: ${pitchOf(periodSamples)}.`,
    `Phones: ${[...phones].sort().join(' ')}`,
    '',
  ].join('\n')
}
