import { createHash } from 'node:crypto'
import { stat, writeFile } from 'node:fs/promises'
import { join, resolve } from 'node:path'
import type { BuildReport, LastBuild } from '../../common/api/outputs.ts'
import { BUILT_FORMAT } from '../../common/audio-format.ts'
import { sum } from '../../common/numbers.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { readSetting, writeSetting } from '../corpus/settings.ts'
import { listUtterances } from '../corpus/utterances.ts'
import { Warnings } from '../corpus/warnings.ts'
import { refuseNewer } from '../files/database.ts'
import { replaceFileSet } from '../files/manifest.ts'
import { noteWritingIn } from '../files/staging.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { UNIT_MARGIN_SAMPLES, VOICE_RATE } from '../units/measure-units.ts'
import { UNITS_FILE, UNITS_SCHEMA, UnitsDbWriter } from '../units/units-db.ts'
import { writeParts } from './write-parts.ts'

const REPORT_FILE = 'report.json'

/** Builds the voice from the project as it is now. Editing can go on meanwhile. */
export async function buildVoice(project: Project, folder: string, job: Job): Promise<BuildReport> {
  const startedAt = performance.now()
  refuseNewer(join(folder, UNITS_FILE), UNITS_SCHEMA)
  using _note = noteWritingIn(folder, project.folder)
  const built = await project.withSnapshot(async (snapshot) => {
    const report = await replaceFileSet(folder, (staging) => writeVoice(snapshot, staging, job))
    return { report, fingerprint: fingerprintOf(snapshot) }
  })
  const seconds = (performance.now() - startedAt) / 1000
  writeSetting(project, 'lastBuild', {
    ...built,
    folder: resolve(folder),
    finishedAt: new Date().toISOString(),
    seconds,
  })
  return built.report
}

export function lastBuildOf(project: Project): LastBuild | null {
  const stored = readSetting(project, 'lastBuild')
  if (!stored) return null
  const { fingerprint, ...build } = stored
  const lacksSome = build.report.utterances < listUtterances(project).filter((row) => row.phones > 0).length
  return { ...build, isStale: lacksSome || fingerprint !== fingerprintOf(project) }
}

/** Changes whenever something that a build reads does. */
export function fingerprintOf(project: Project): string {
  const rows = project.all(
    'SELECT revision, text, sha256, speech_channel FROM utterances JOIN recordings ON utterance_id = id ORDER BY id',
  )
  const glottal = project.all(
    `SELECT utterance_id, lx_channel, lx_file ->> 'sha256', lx_file ->> 'raw', value FROM recordings
     LEFT JOIN (SELECT * FROM facts WHERE key = 'closureCorrections') USING (utterance_id)
     WHERE coalesce(lx_channel, value) IS NOT NULL ORDER BY utterance_id`,
  )
  const lexicon = project.all('SELECT * FROM lexicon')
  return createHash('sha256')
    .update(JSON.stringify([rows, thresholdsOf(project), phoneSetOf(project), glottal, lexicon]))
    .digest('hex')
}

export async function writeVoice(project: Project, folder: string, job: Job): Promise<BuildReport> {
  const [thresholdsMs, phoneSet] = [thresholdsOf(project), phoneSetOf(project)]
  const warnings = new Warnings()
  const unitsDb = new UnitsDbWriter(join(folder, UNITS_FILE), phoneSet, {
    sample_rate: VOICE_RATE,
    audio_encoding: BUILT_FORMAT.encoding,
    audio_rate: BUILT_FORMAT.sampleRate,
    margin_samples: UNIT_MARGIN_SAMPLES,
    cepstrum_order: CEPSTRUM_ORDER,
    phone_set: phoneSet.name,
    phone_set_json: JSON.stringify(phoneSet),
    short_pause_below_ms: thresholdsMs[0],
    long_pause_from_ms: thresholdsMs[1],
  })
  try {
    const parts = { unitsDb, phoFolder: join(folder, 'pho'), diphones: { folder } }
    const { pitchRange, cutDiphones, ...written } = await writeParts(project, parts, warnings, job)
    await checkpoint(job, { stage: `Writing ${UNITS_FILE}`, done: 0, total: 0 })
    unitsDb.copyLexicon(project)
    const { unitTypes, unitsByPhone } = unitsDb.commit()
    const report: BuildReport = {
      units: sum(unitsByPhone.map(({ units }) => units)),
      unitTypes,
      ...written,
      phoneSet: phoneSet.name,
      thresholdsMs,
      pitchRangeHz: [pitchRange!.minHz, pitchRange!.maxHz],
      unitsDbBytes: (await stat(join(folder, UNITS_FILE))).size,
      warnings: warnings.lines(),
      unitsByPhone,
    }
    await writeFile(join(folder, REPORT_FILE), `${JSON.stringify(report, null, 2)}\n`)
    return report
  } finally {
    unitsDb.close()
  }
}
