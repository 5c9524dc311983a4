import { rm, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import type { BuildReport, BuildResult } from '../../common/api/outputs.ts'
import { BUILT_FORMAT } from '../../common/audio-format.ts'
import { sum } from '../../common/numbers.ts'
import type { PhoneSet } from '../../common/phone-set.ts'
import type { ThresholdsMs } from '../../common/thresholds.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { Warnings } from '../corpus/warnings.ts'
import { digestOfBytes } from '../files/digest.ts'
import type { FileSet } from '../files/manifest.ts'
import { filesUnder } from '../files/write-aside.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { CEPSTRUM_ORDER } from '../signal/cepstrum.ts'
import { UNIT_MARGIN_SAMPLES, VOICE_RATE } from '../units/measure-units.ts'
import { UNITS_FILE, UnitsDbWriter } from '../units/units-db.ts'
import { amending, amendInPlace, copyKept } from './amend-units.ts'
import { BUILD_VERSION, factsOfFile, RECORD_FILE, STAMP_KEY, type BuildRecord } from './build-record.ts'
import type { EarlierBuild } from './earlier-build.ts'
import { lexiconKeyOf } from './input-keys.ts'
import { DIPHONE_AUDIO_FOLDER, PHO_FOLDER } from './plan-parts.ts'
import { writeParts } from './write-parts.ts'

const REPORT_FILE = 'report.json'
/** A change in place waits in memory until it is committed, and cannot be cancelled. */
const MOST_BYTES_IN_PLACE = 32e6

/** The build that this one goes on from. */
export interface Rebuild {
  earlier: EarlierBuild
  folder: string
  set: FileSet
  mayAmendInPlace: boolean
}

function metaOf(phoneSet: PhoneSet, thresholdsMs: ThresholdsMs, stamp: string) {
  return {
    sample_rate: VOICE_RATE,
    audio_encoding: BUILT_FORMAT.encoding,
    audio_rate: BUILT_FORMAT.sampleRate,
    margin_samples: UNIT_MARGIN_SAMPLES,
    cepstrum_order: CEPSTRUM_ORDER,
    phone_set: phoneSet.name,
    phone_set_json: JSON.stringify(phoneSet),
    short_pause_below_ms: thresholdsMs[0],
    long_pause_from_ms: thresholdsMs[1],
    [STAMP_KEY]: stamp,
  }
}

function filesOf(staging: string, keptFiles: string[], earlier?: EarlierBuild): BuildRecord['files'] {
  const written = [PHO_FOLDER, DIPHONE_AUDIO_FOLDER].flatMap((part) =>
    filesUnder(join(staging, part)).map((name) => join(part, name)),
  )
  const fresh = new Map(written.map((file) => [file, factsOfFile(join(staging, file))]))
  const names = [...written, ...keptFiles].sort()
  return Object.fromEntries(names.map((file) => [file, fresh.get(file) ?? earlier!.record.files[file]!]))
}

/** Writes a voice in `staging`: the whole of it, or for a `rebuild` the files that change. */
export async function writeVoice(project: Project, staging: string, job: Job, rebuild?: Rebuild) {
  const [thresholdsMs, phoneSet, earlier] = [thresholdsOf(project), phoneSetOf(project), rebuild?.earlier]
  const warnings = new Warnings()
  using redone = new UnitsDbWriter(join(staging, UNITS_FILE))
  const parts = { unitsDb: redone, phoFolder: join(staging, PHO_FOLDER), diphones: { folder: staging } }
  const { record: made, keptIds, keptFiles } = await writeParts(project, parts, warnings, job, earlier)
  await checkpoint(job, { stage: `Writing ${UNITS_FILE}`, done: 0, total: 0 })
  rebuild?.set.keep(keptFiles)

  const lexiconKey = lexiconKeyOf(project)
  const files = filesOf(staging, keptFiles, earlier)
  const recordText = JSON.stringify({
    version: BUILD_VERSION,
    ...made,
    lexiconKey,
    files,
  } satisfies BuildRecord)
  const stamp = digestOfBytes(recordText)

  let unitsDb = redone
  if (rebuild && keptIds.size > 0) {
    const path = join(rebuild.folder, UNITS_FILE)
    if (rebuild.mayAmendInPlace && !rebuild.earlier.isLinked && redone.bytes <= MOST_BYTES_IN_PLACE) {
      unitsDb = amendInPlace(path, redone, keptIds, rebuild.set)
      redone[Symbol.dispose]()
      await rm(join(staging, UNITS_FILE))
    } else await copyKept(path, redone, keptIds, job)
  }
  const isNewFile = unitsDb === redone
  const { unitTypes, unitsByPhone, bytes } = amending(() => {
    if (isNewFile || lexiconKey !== earlier?.record.lexiconKey) unitsDb.copyLexicon(project)
    return unitsDb.finish(phoneSet, metaOf(phoneSet, thresholdsMs, stamp))
  })
  if (isNewFile) unitsDb.commit()
  // With nothing new to store, the file keeps its bytes and its readers keep what they have read.
  else if (keptIds.size === made.utterances.length && stamp === earlier!.stamp)
    rebuild!.set.beforeSwap = undefined

  const { minHz, maxHz } = made.pitch!.range
  const report: BuildReport = {
    units: sum(unitsByPhone.map(({ units }) => units)),
    unitTypes,
    utterances: made.utterances.length,
    diphones: made.diphones.length,
    pitchPoints: sum(made.utterances.map(({ pitchPoints }) => pitchPoints)),
    phoneSet: phoneSet.name,
    thresholdsMs,
    pitchRangeHz: [minHz, maxHz],
    unitsDbBytes: bytes,
    warnings: warnings.lines(),
    unitsByPhone,
  }
  await writeFile(join(staging, REPORT_FILE), `${JSON.stringify(report, null, 2)}\n`)
  await writeFile(join(staging, RECORD_FILE), recordText)

  const ids = new Set(made.utterances.map(({ id }) => id))
  const oldRange = earlier?.record.pitch!.range
  const result: BuildResult = {
    ...report,
    redone: ids.size - keptIds.size,
    removed: earlier?.record.utterances.filter(({ id }) => !ids.has(id)).length ?? 0,
    fullBecause: oldRange && (oldRange.minHz !== minHz || oldRange.maxHz !== maxHz) ? 'pitchRange' : null,
  }
  return { result, stamp }
}
