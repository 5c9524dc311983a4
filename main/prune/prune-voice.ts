import { statSync } from 'node:fs'
import { join, resolve } from 'node:path'
import type { PruneReport, PruneRequest, PruningFigures } from '../../common/api/prune.ts'
import { AUDIO_ENCODINGS, describeFormat, type AudioFormat } from '../../common/audio-format.ts'
import { UserError } from '../../common/errors.ts'
import { formatPercent } from '../../common/numbers.ts'
import { writeAside } from '../files/write-aside.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { selectorOf } from '../speak/open-voice.ts'
import { PROFILE_KEY } from '../speak/profile.ts'
import { UNITS_FILE } from '../units/units-db.ts'
import { unitsFileOf, VoiceFile } from '../units/voice-file.ts'
import { chooseUnits, planPruning } from './choose-units.ts'
import { countingSentences, countSelections } from './count-selections.ts'
import { checkDestination } from './destination.ts'
import { figuresOf } from './preview.ts'
import { writeVoice } from './write-voice.ts'

/** Writes a voice with fewer units, or smaller audio, in `request.folder`. The source stays as it is. */
export async function pruneVoice(request: PruneRequest, job: Job): Promise<PruneReport> {
  const check = () => checkDestination(request.folder, unitsFileOf(request.voice))
  check()
  // SQLite would play an earlier file's journal back into the new one.
  const leftOver = () => [`${UNITS_FILE}-journal`]
  return (await writeAside(request.folder, (staging) => pruneInto(staging, request, job), check, leftOver))
    .result
}

async function countsFor(source: VoiceFile, { method, rate, text, selection }: PruneRequest, job: Job) {
  if (method !== 'wvq' || rate === 0) {
    const warnings = text ? ['The text was not read, as only WVQ at a rate above 0 counts selections.'] : []
    return { counts: undefined, countedSentences: 0, warnings }
  }
  const selector = selectorOf(source, selection)
  const { sentences, warnings } = await countingSentences(selector, text, source, job)
  const counts = await countSelections(selector, sentences, job)
  return { counts, countedSentences: sentences.length, warnings }
}

function rateWarnings(asked: number, { unitsBefore, unitsAfter, rate }: PruningFigures): string[] {
  const surplus = unitsAfter - (unitsBefore - Math.round(asked * unitsBefore))
  const [reached, wanted] = [formatPercent(rate), formatPercent(asked)]
  if (surplus > 0)
    return [`Only ${reached} of the units were removed, not ${wanted}, as each triphone keeps at least one.`]
  if (surplus < 0 && asked > 0)
    return [`Bans and outliers alone removed ${reached} of the units, which is more than ${wanted}.`]
  return []
}

function formatWarnings(from: AudioFormat, to: AudioFormat): string[] {
  const isFiner = AUDIO_ENCODINGS.indexOf(to.encoding) < AUDIO_ENCODINGS.indexOf(from.encoding)
  return isFiner || to.sampleRate > from.sampleRate
    ? [`The source's audio is ${describeFormat(from)}. A finer format cannot bring back what that has lost.`]
    : []
}

async function pruneInto(staging: string, request: PruneRequest, job: Job): Promise<PruneReport> {
  using source = new VoiceFile(request.voice)
  const { inventory, profile } = selectorOf(source, request.selection)
  const { counts, countedSentences, warnings } = await countsFor(source, request, job)
  await checkpoint(job, { stage: 'Choosing units', done: 0, total: 0 })
  const options = { ...request, counts }
  const figures = figuresOf(source, inventory, planPruning(inventory, profile, options))
  if (figures.unitsAfter === 0)
    throw new UserError('Every unit of the voice is banned. Lift a ban, and build again.')
  const { isKept } = chooseUnits(inventory, profile, options)

  const { method, encoding = source.format.encoding, sampleRate = source.format.sampleRate } = request
  const format = { encoding, sampleRate }
  const { pruned_method: earlierMethod, pruned_rate: earlierRate = 0 } = source.meta
  const meta = {
    pruned_method: request.rate === 0 ? (earlierMethod ?? method) : method,
    // Of the built voice, however many prunings lie between.
    pruned_rate: Number(earlierRate) + (1 - Number(earlierRate)) * figures.rate,
    [PROFILE_KEY]: JSON.stringify(profile),
  }
  const path = join(staging, UNITS_FILE)
  const ids = [...inventory.id.filter((_, unit) => isKept[unit]).sort()]
  await writeVoice(source, path, { ids, format, meta }, job)
  return {
    ...figures,
    bytesAfter: statSync(path).size,
    ...{ folder: resolve(request.folder), method, ...format, countedSentences },
    warnings: [...warnings, ...rateWarnings(request.rate, figures), ...formatWarnings(source.format, format)],
  }
}
