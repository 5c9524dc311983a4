// A triphone's instances with their counts and codewords (the paper's figure 3).
import { statSync } from 'node:fs'
import type {
  CountingRequest,
  ListedTriphone,
  TriphoneFigure,
  TriphoneInstance,
  TriphonePoint,
  TriphoneRequest,
} from '../../common/api/evaluation.ts'
import { UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import { countOf, type Vectors } from '../cluster/lloyd.ts'
import { quietJob, type Job } from '../jobs/job.ts'
import { selectorOf } from '../speak/open-voice.ts'
import type { Profile } from '../speak/profile.ts'
import type { Selector } from '../speak/selector.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { unitName } from '../units/unit-names.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { chooseUnits, clusterTriphone, planPruning, type Plan, type PruningOptions } from './choose-units.ts'
import { countingSentences, countSelections } from './count-selections.ts'
import { EDGE_DIMENSIONS, unitVectors } from './unit-vectors.ts'

interface Counted {
  selector: Selector
  counts: Float64Array
  warnings: string[]
  /** Which unit stands for a codeword depends on what other triphones keep, so the whole voice is pruned. */
  pruned?: { stamp: string; plan: Plan; isKept: Uint8Array }
}

/** A person looks at one triphone after another, and a large text takes a minute to count. */
let latest: (Counted & { stamp: string }) | undefined

async function countedFor({ voice: folder, text, selection }: CountingRequest, job: Job): Promise<Counted> {
  using voice = new VoiceFile(folder)
  const selector = selectorOf(voice, selection)
  const stamp = JSON.stringify([
    selector.settings,
    text,
    text && 'file' in text && statSync(text.file, { throwIfNoEntry: false })?.mtimeMs,
  ])
  if (latest?.selector.inventory === selector.inventory && latest.stamp === stamp) return latest
  const { sentences, warnings } = await countingSentences(selector, text, voice, job)
  latest = { selector, stamp, warnings, counts: await countSelections(selector, sentences, job) }
  return latest
}

export async function listTriphones(request: CountingRequest, job: Job) {
  const { selector, counts, warnings } = await countedFor(request, job)
  const triphones = selector.inventory.types.map((type, id): ListedTriphone => {
    const units = selector.inventory.unitsOfType[id]!
    return {
      id,
      name: unitName(type),
      phone: type.phone,
      instances: units.length,
      selections: sum(units.map((unit) => counts[unit]!)),
    }
  })
  return {
    triphones: triphones.filter(({ instances }) => instances > 1).sort((a, b) => b.instances - a.instances),
    warnings,
  }
}

function prunedBy(counted: Counted, options: PruningOptions) {
  const stamp = JSON.stringify(options)
  if (counted.pruned?.stamp !== stamp) {
    const { inventory, profile } = counted.selector
    const withCounts = { ...options, counts: counted.counts }
    const { isKept } = chooseUnits(inventory, profile, withCounts)
    counted.pruned = { stamp, isKept, plan: planPruning(inventory, profile, withCounts) }
  }
  return counted.pruned
}

function pointsOf(vectors: Vectors, { logPitch, cepstrum }: Profile): TriphonePoint[] {
  return Array.from({ length: countOf(vectors) }, (_, row) => {
    const edges = vectors.values.subarray(row * vectors.dimensions)
    const unscored = (at: number, [mean, deviation]: Profile['logPitch']) =>
      mean + (deviation * (edges[at]! + edges[at + EDGE_DIMENSIONS]!)) / 2
    return { pitchHz: Math.exp(unscored(0, logPitch)), cepstrum: unscored(1, cepstrum[0]!) }
  })
}

export async function triphoneFigure({
  voice,
  text,
  selection,
  triphone,
  ...options
}: TriphoneRequest): Promise<TriphoneFigure> {
  const counted = await countedFor({ voice, text, selection }, quietJob)
  const { inventory, profile } = counted.selector
  const units = inventory.unitsOfType[triphone]
  if (!units) throw new UserError('The voice has changed. List its triphones again.')
  const { plan, isKept } = prunedBy(counted, options)
  const eligible = plan.eligible[triphone]!
  const pruned = eligible.length > 0 ? clusterTriphone(inventory, profile, plan, triphone) : undefined
  const points = pointsOf(unitVectors(inventory, profile, units), profile)
  const instances = units.map((unit, at): TriphoneInstance => {
    const cluster = pruned?.cells[eligible.indexOf(unit)] ?? null
    const dropped = inventory.isBanned[unit] ? 'banned' : cluster === null ? 'outlier' : 'pruned'
    return {
      ...points[at]!,
      stem: inventory.utterances[inventory.utterance[unit]!]!.stem,
      position: inventory.position[unit]!,
      recordedStart: inventory.startSample[unit]! / VOICE_RATE,
      recordedEnd: inventory.endSample[unit]! / VOICE_RATE,
      selections: counted.counts[unit]!,
      cluster,
      fate: isKept[unit] ? 'kept' : dropped,
    }
  })
  return {
    name: unitName(inventory.types[triphone]!),
    instances,
    codewords: pruned ? pointsOf(pruned.codebook, profile) : [],
  }
}
