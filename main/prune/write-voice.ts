import { isSameFormat, type AudioFormat } from '../../common/audio-format.ts'
import { UserError } from '../../common/errors.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import { UNIT_MARGIN_SAMPLES } from '../units/measure-units.ts'
import { storedBytes } from '../units/unit-audio.ts'
import { UNITS_FILE, UnitsDbWriter } from '../units/units-db.ts'
import type { VoiceFile } from '../units/voice-file.ts'
import { recodeUnits, type Recoding, type StoredSound } from './recode-units.ts'

/** Every table that a pruned voice has whole. */
export const WHOLE_TABLES = ['phones', 'utterances', 'lexicon']
const BATCH_UNITS = 250

export interface VoiceCopy {
  /** Of the units to keep, ascending. */
  ids: number[]
  format: AudioFormat
  /** Added to the source's. */
  meta: Record<string, string | number>
}

const AMONG_IDS = 'id IN (SELECT value FROM json_each(?)) ORDER BY id'

function* recodingsOf(source: VoiceFile, batches: number[][], to: AudioFormat): Generator<Recoding> {
  for (const ids of batches) {
    const sounds = source.all<StoredSound>(
      `SELECT samples AS bytes, end_sample - start_sample + ${2 * UNIT_MARGIN_SAMPLES} AS sampleCount
       FROM units JOIN unit_audio ON unit_id = id WHERE ${AMONG_IDS}`,
      JSON.stringify(ids),
    )
    const isWhole = ({ bytes, sampleCount }: StoredSound) =>
      bytes.length === storedBytes(sampleCount, source.format)
    if (sounds.length < ids.length || !sounds.every(isWhole))
      throw new UserError(
        `${source.path} is damaged (a unit's audio is missing or cut). Build the voice again.`,
      )
    yield { sounds, from: source.format, to }
  }
}

/** The audio of each batch. It is left as it is where the format stays, since coding it again would add noise. */
async function* audioOf(source: VoiceFile, batches: number[][], format: AudioFormat, job: Job) {
  const recodings = recodingsOf(source, batches, format)
  if (!isSameFormat(source.format, format)) yield* mapInWorkers(recodeUnits, recodings, job)
  else for (const { sounds } of recodings) yield sounds.map(({ bytes }) => bytes)
}

/** Writes a new `units.db` at `path` with some of the source's units. The same input gives the same bytes. */
export async function writeVoice(
  source: VoiceFile,
  path: string,
  { ids, format, meta }: VoiceCopy,
  job: Job,
): Promise<void> {
  const batches = Array.from({ length: Math.ceil(ids.length / BATCH_UNITS) }, (_, at) =>
    ids.slice(at * BATCH_UNITS, (at + 1) * BATCH_UNITS),
  )
  const reach = (done: number) => checkpoint(job, { stage: `Writing ${UNITS_FILE}`, done, total: ids.length })
  using writer = new UnitsDbWriter(path)
  writer.insertMeta({
    ...source.meta,
    ...meta,
    audio_encoding: format.encoding,
    audio_rate: format.sampleRate,
  })
  for (const table of WHOLE_TABLES) writer.insertRows(table, source.all(`SELECT * FROM ${table}`))
  // All rows come before any audio, so that a voice is opened by reading one stretch of the file.
  for (const batch of batches) {
    await reach(0)
    writer.insertRows('units', source.all(`SELECT * FROM units WHERE ${AMONG_IDS}`, JSON.stringify(batch)))
  }
  let done = 0
  for await (const audio of audioOf(source, batches, format, job)) {
    writer.insertRows(
      'unit_audio',
      audio.map((samples) => ({ unit_id: ids[done++], samples })),
    )
    await reach(done)
  }
  writer.commit()
}
