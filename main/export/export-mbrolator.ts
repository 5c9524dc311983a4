import { appendFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { UserError } from '../../common/errors.ts'
import { PAUSE_SYMBOL } from '../../common/phone-set.ts'
import { encodePcm16 } from '../audio/write-audio.ts'
import { MARGIN_SAMPLES } from '../diphones/cut-diphone.ts'
import { liftSilence } from '../diphones/lift-silence.ts'
import { voiceCopies } from '../diphones/voice-copies.ts'
import { NO_DIPHONES, voiceNotes } from '../diphones/voice-notes.ts'
import { lengthLimitsOf, SILENCE_PERIODS, voicePeriodOf } from '../diphones/voice-period.ts'
import { surveyVoicedHz } from '../glottis/speaker-range.ts'
import { writeKr1Rows, type Kr1Row } from '../labels/kr1-writer.ts'
import { writeCopies, writeParameters } from '../labels/mbrolator-writer.ts'
import { quantile } from '../signal/numeric.ts'
import { DIPHONE_AUDIO_FOLDER } from '../voice/plan-parts.ts'
import { writeParts } from '../voice/write-parts.ts'
import type { Run } from './label-source.ts'

/** MBROLATOR gives the voice the name of these files. */
const NAME = 'voice'
/** Where MBROLATOR keeps its results for each diphone. It does not make the folder. */
export const RESULT_FOLDER = 'RES'
const HIGHEST_SOUGHT_HZ = 286
const SILENCE_FILE = '_-_.d16'
/** MBROLATOR calls a frame under this energy unvoiced, which suits diphones with peaks at about this level. */
const USUAL = { voicedEnergy: 5e8, peak: 0.4 }

export async function exportMbrolator(run: Run): Promise<void> {
  const { project, folder, warnings, job } = run
  const periodSamples = await periodOf(run)
  const diphones = { folder, rowsFile: `${NAME}.seg`, lengthSamples: lengthLimitsOf(periodSamples) }
  const { cutDiphones } = await writeParts(project, { diphones }, warnings, job)
  if (cutDiphones.length === 0) throw new UserError(NO_DIPHONES)

  const rows = cutDiphones.map(({ row }) => row)
  const longest = rows.reduce((most, row) => Math.max(most, row.endSample - row.startSample), 0)
  if (longest > (SILENCE_PERIODS - 1) * periodSamples) await addSilence(folder, longest)
  const copies = await voiceCopies(project, rows, warnings, job, run)

  const peaks = cutDiphones.map(({ peak }) => peak)
  const level = quantile(peaks, 0.5) / USUAL.peak
  const files = {
    ...writeParameters(periodSamples, USUAL.voicedEnergy * Math.min(1, level) ** 2),
    info: voiceNotes(rows, copies, periodSamples),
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

async function periodOf({ project, warnings, job }: Run): Promise<number> {
  const voicedHz = await surveyVoicedHz(project, job)
  const periodSamples = voicePeriodOf(voicedHz, warnings)
  if (voicedHz.length > 0 && quantile(voicedHz, 0.5) > HIGHEST_SOUGHT_HZ)
    warnings.add(`MBROLATOR seeks pitch only up to ${HIGHEST_SOUGHT_HZ} Hz, so the voice may be rough.`)
  return periodSamples
}
