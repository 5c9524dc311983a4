// What a pass over the recordings has to do, and what it can take from an earlier one.
import { sep } from 'node:path'
import { phoneItems, type Annotation } from '../../common/annotation.ts'
import { classOf, type PhoneSet } from '../../common/phone-set.ts'
import { thresholdsOf } from '../corpus/pause-lengths.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { soundKeyOf } from '../corpus/recordings.ts'
import { labelledUtterances } from '../corpus/utterances.ts'
import type { Warnings } from '../corpus/warnings.ts'
import { NO_CUTS, planCuts, type ChosenCut } from '../diphones/plan-cuts.ts'
import { digestOf } from '../files/digest.ts'
import { surveyKeyOf, surveyPitchRange } from '../glottis/speaker-range.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { unitsOf } from '../units/unit-names.ts'
import type { AnalysisRequest } from './analyse-utterance.ts'
import type { BuiltDiphone, BuiltUtterance, PartsRecord } from './build-record.ts'
import type { EarlierBuild } from './earlier-build.ts'
import { labelsKeyOf, requestKeyOf } from './input-keys.ts'
import { sourceOf, usableUtterances, type Usable } from './sources.ts'

export const PHO_FOLDER = 'pho'
export const DIPHONE_AUDIO_FOLDER = 'WAV'
const UTTERANCES_PER_CHECKPOINT = 50

export interface Wanted {
  units: boolean
  diphones: boolean
  /** Names the `.pho` files, if they are wanted. */
  phoStem?: (stem: string) => string
}

export interface PlannedUtterance extends Usable, Pick<BuiltUtterance, 'soundKey' | 'storedKey'> {
  phoName?: string
  /** The earlier analysis, if it still holds. */
  kept?: BuiltUtterance
  /** With `clip` where the earlier audio still holds. */
  diphones: (ChosenCut & Partial<BuiltDiphone>)[]
}

export interface Plan {
  settings: Omit<PartsRecord, 'utterances' | 'diphones'>
  utterances: PlannedUtterance[]
  /** The files of the earlier build that stay, from the voice's folder. */
  keptFiles: string[]
  analysisOf(utterance: PlannedUtterance): { request: AnalysisRequest; key: string }
}

export function obstruentsIn(annotation: Annotation, phoneSet: PhoneSet): string[] {
  const labels = new Set(phoneItems(annotation).map(({ label }) => label))
  return [...labels].filter((label) => ['stop', 'affricate', 'fricative'].includes(classOf(phoneSet, label)))
}

async function pitchOf(project: Project, earlier: PartsRecord['pitch'], job: Job) {
  const surveyKey = await surveyKeyOf(project)
  return earlier?.surveyKey === surveyKey
    ? earlier
    : { surveyKey, range: await surveyPitchRange(project, job) }
}

export async function planParts(
  project: Project,
  wanted: Wanted,
  warnings: Warnings,
  job: Job,
  earlier?: EarlierBuild,
): Promise<Plan> {
  const [thresholdsMs, phoneSet, record] = [thresholdsOf(project), phoneSetOf(project), earlier?.record]
  const usable = await usableUtterances(project, labelledUtterances(project, warnings), warnings, job)
  const pitch = wanted.units || wanted.phoStem ? await pitchOf(project, record?.pitch, job) : undefined
  const phoneSetKey = digestOf(phoneSet)
  const settingsKey = digestOf(thresholdsMs, phoneSetKey, pitch?.range)

  function analysisOf(utterance: PlannedUtterance) {
    const source = sourceOf(project, utterance)
    const units = wanted.units ? unitsOf(source.annotation, thresholdsMs, phoneSet) : undefined
    const request = {
      ...source,
      pitchRange: pitch?.range,
      units,
      obstruents: obstruentsIn(source.annotation, phoneSet),
    }
    const { stem, text, phoName, soundKey } = utterance
    return { request, key: digestOf(stem, text, phoName, soundKey, requestKeyOf(request)) }
  }

  const keptFiles: string[] = []
  const keep = (file: string) => earlier!.isIntact(file) && keptFiles.push(file) > 0
  const built = new Map(record?.utterances.map((old) => [old.id, old]))
  const utterances = new Map<number, PlannedUtterance>()
  const unchanged = new Set<number>()
  for (const [done, row] of usable.entries()) {
    if (done % UTTERANCES_PER_CHECKPOINT === 0)
      await checkpoint(job, { stage: 'Reading the labels', done, total: usable.length })
    const [soundKey, old] = [soundKeyOf(row.recording), built.get(row.id)]
    const phoName = wanted.phoStem && `${wanted.phoStem(row.stem)}.pho`
    const storedKey = digestOf(row.stem, row.text, phoName, soundKey, labelsKeyOf(project, row.id))
    const utterance: PlannedUtterance = { ...row, soundKey, storedKey, phoName, diphones: [] }
    utterances.set(row.id, utterance)
    if (!old) continue
    if (old.storedKey === storedKey) unchanged.add(row.id)
    const holds =
      (unchanged.has(row.id) && record!.settingsKey === settingsKey) ||
      old.analysisKey === analysisOf(utterance).key
    if (holds && keep(PHO_FOLDER + sep + phoName!)) utterance.kept = { ...old, storedKey }
  }

  const earlierPlan =
    record?.phoneSetKey === phoneSetKey
      ? { cuts: record.diphones, typicalMs: record.typicalMs, norms: record.norms, unchanged }
      : undefined
  const { cuts, typicalMs, norms } = wanted.diphones
    ? await planCuts(project, usable, phoneSet, job, earlierPlan)
    : NO_CUTS
  const clips = new Map(record?.diphones.map((old) => [old.cut.file, old]))
  for (const chosen of cuts) {
    const [utterance, old] = [utterances.get(chosen.utteranceId)!, clips.get(chosen.cut.file)]
    const holds =
      old &&
      built.get(old.utteranceId)!.soundKey === utterance.soundKey &&
      JSON.stringify(old.cut) === JSON.stringify(chosen.cut) &&
      keep(DIPHONE_AUDIO_FOLDER + sep + chosen.cut.file)
    utterance.diphones.push({ ...chosen, clip: holds ? old.clip : undefined })
  }

  return {
    settings: { phoneSetKey, settingsKey, pitch, typicalMs, norms },
    utterances: [...utterances.values()],
    keptFiles,
    analysisOf,
  }
}
