import { appendFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { clamp, counted } from '../../common/numbers.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { segmentsOf } from '../../common/segments.ts'
import { encodePcm16 } from '../audio/write-audio.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import { Warnings } from '../corpus/warnings.ts'
import { MARGIN_SAMPLES } from '../diphones/cut-diphone.ts'
import { edgeCopies } from '../diphones/edge-copies.ts'
import { liftSilence } from '../diphones/lift-silence.ts'
import { surveyVoicedHz } from '../glottis/speaker-range.ts'
import { KR1_RATE, writeKr1Rows, type Kr1Row } from '../labels/kr1-writer.ts'
import { mbrolaSymbol } from '../labels/mbrola-symbol.ts'
import {
  writeCopies,
  writeParameters,
  type DiphoneCopy,
  type DiphoneName,
} from '../labels/mbrolator-writer.ts'
import { quantile } from '../signal/numeric.ts'
import { DIPHONE_AUDIO_FOLDER } from '../voice/plan-parts.ts'
import { writeParts } from '../voice/write-parts.ts'
import { utterancesOf, type Run } from './label-source.ts'

/** MBROLATOR gives the voice the name of these files. */
const NAME = 'voice'
/** Where MBROLATOR keeps its results for each diphone. It does not make the folder. */
export const RESULT_FOLDER = 'RES'
/** The periods, in samples, of which MBROLATOR makes a voice that plays, and the one it assumes. */
const PERIOD = { least: 70, most: 254, usual: 120 }
const HIGHEST_SOUGHT_HZ = 286
/** A diphone is stored in at most 255 periods and 32,767 samples, and each unvoiced run in it takes one period more. */
const DIPHONE = { fewestPeriods: 3, mostPeriods: 160, mostSamples: 21_000 }
/** The length of the `_ _` that MBROLATOR adds. */
const OWN_SILENCE_PERIODS = 40
const SILENCE_FILE = '_-_.d16'
/** MBROLATOR calls a frame under this energy unvoiced, which suits diphones with peaks at about this level. */
const USUAL = { voicedEnergy: 5e8, peak: 0.4 }

export async function exportMbrolator(run: Run): Promise<void> {
  const { project, folder, warnings, job } = run
  const periodSamples = await periodOf(run)
  const lengthSamples = {
    least: DIPHONE.fewestPeriods * periodSamples,
    most: Math.min(DIPHONE.mostPeriods * periodSamples, DIPHONE.mostSamples),
  }
  const diphones = { folder, rowsFile: `${NAME}.seg`, lengthSamples }
  const { cutDiphones } = await writeParts(project, { diphones }, warnings, job)
  if (cutDiphones.length === 0)
    throw new UserError('The corpus has no diphones. An utterance needs two phones, or a phone and a pause.')

  const rows = cutDiphones.map(({ row }) => row)
  const longest = rows.reduce((most, row) => Math.max(most, row.endSample - row.startSample), 0)
  if (longest > (OWN_SILENCE_PERIODS - 1) * periodSamples) await addSilence(folder, longest)
  const copies = edgeCopies(await edgeDiphones(run), rows, phoneSetOf(project))
  for (const { from, to } of copies)
    warnings.add(
      'It was not recorded, so another diphone stands in for it.',
      `${to.left}-${to.right} (from ${from.left}-${from.right})`,
    )

  const peaks = cutDiphones.map(({ peak }) => peak)
  const level = quantile(peaks, 0.5) / USUAL.peak
  const files = {
    ...writeParameters(periodSamples, USUAL.voicedEnergy * Math.min(1, level) ** 2),
    info: describe(rows, copies, periodSamples),
    // Written even if it is empty, or that of an earlier export would stand.
    cpy: writeCopies(copies),
  }
  for (const [extension, text] of Object.entries(files))
    await writeFile(join(folder, `${NAME}.${extension}`), text)
}

/** MBROLA can abort if a voice's longest diphone is voiced throughout. A last row of silence as long prevents that. */
async function addSilence(folder: string, lengthSamples: number): Promise<void> {
  const row: Kr1Row = {
    file: SILENCE_FILE,
    left: PAUSE_SYMBOL,
    right: PAUSE_SYMBOL,
    startSample: MARGIN_SAMPLES,
    endSample: MARGIN_SAMPLES + lengthSamples,
    boundarySample: MARGIN_SAMPLES + Math.floor(lengthSamples / 2),
  }
  const clip = liftSilence(new Float32Array(row.endSample + MARGIN_SAMPLES + 1))
  await writeFile(join(folder, DIPHONE_AUDIO_FOLDER, SILENCE_FILE), encodePcm16(clip))
  await appendFile(join(folder, `${NAME}.seg`), writeKr1Rows([row]))
}

/** The speaker's median period, as far as MBROLATOR can take it. */
async function periodOf({ project, warnings, job }: Run): Promise<number> {
  const voicedHz = await surveyVoicedHz(project, job)
  if (voicedHz.length === 0) {
    warnings.add(`No pitch was found, so ${NAME}.mbe has MBROLATOR's own period. Set FrameShift there.`)
    return PERIOD.usual
  }
  const hz = quantile(voicedHz, 0.5)
  // Its analysis aborts on a frame of odd length, and a frame is three periods.
  const own = 2 * Math.round(KR1_RATE / hz / 2)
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
