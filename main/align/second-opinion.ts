import { phoneItems } from '../../common/annotation.ts'
import { phoneSetOf } from '../corpus/phone-inventory.ts'
import type { Project } from '../corpus/project.ts'
import { listUtterances, loadUtterance } from '../corpus/utterances.ts'
import type { Job } from '../jobs/job.ts'
import { Hearing, TooLittleSpeechError } from './hearing.ts'
import { labelledPassages } from './labelled-passages.ts'
import { learnOffsets, lessonsOf, offsetSamples } from './offsets.ts'
import type { Passage } from './passage.ts'
import { SoundTable } from './sounds.ts'

/** What a model trained on the corpus's labels makes of one utterance. Each array has an entry for each phone item. */
export interface Opinion {
  /** Where the model, with the learnt offsets, would start the item. NaN where it has no view. */
  modelSamples: Float64Array
  /** The standard deviation of that place. */
  spreadsMs: Float32Array
  /** By how much the best-fitting sounds beat the item's own, per frame, where the model puts it. Never below 0. */
  misfits: Float32Array
}

/** Labels train a model on far less speech than a flat start needs. */
const LEAST_SECONDS = 10

/** By utterance number. It changes no label, and is empty for a corpus that is too small to train on. */
export async function secondOpinions(project: Project, job: Job): Promise<Map<number, Opinion>> {
  const table = new SoundTable(phoneSetOf(project))
  const opinions = new Map<number, Opinion>()
  const passages: Passage[] = []
  for (const { id } of listUtterances(project).filter(({ phones }) => phones > 0)) {
    const utterance = loadUtterance(project, id)
    const importedSamples = phoneItems(utterance.annotation).map(({ sample }) => sample)
    passages.push(...labelledPassages(table, utterance, { importedSamples }))
    const { length } = importedSamples
    opinions.set(id, {
      modelSamples: new Float64Array(length).fill(NaN),
      spreadsMs: new Float32Array(length),
      misfits: new Float32Array(length),
    })
  }

  const sounds = table.classified()
  const hearing = new Hearing(project, job)
  const models = await hearing.train(sounds, passages, LEAST_SECONDS).catch((error: unknown) => {
    if (!(error instanceof TooLittleSpeechError)) throw error
  })
  if (!models) return new Map()
  const heard = await hearing.listen(models, passages, () => ({ learns: true }))
  const offsets = learnOffsets(
    sounds,
    [...heard].flatMap(([passage, { freePath }]) => lessonsOf(passage, freePath)),
  )

  for (const [passage, { path }] of heard) {
    const opinion = opinions.get(passage.utteranceId)!
    const samples = offsetSamples(passage, path, sounds, offsets)
    for (const [at, { node, spreadMs, misfit }] of path.entries()) {
      const item = passage.tokens[node]!.item!
      opinion.misfits[item] = misfit
      if (at === 0 || Number.isNaN(spreadMs)) continue
      opinion.modelSamples[item] = samples[at]!
      opinion.spreadsMs[item] = spreadMs
    }
  }
  for (const id of hearing.unreadable.keys()) opinions.delete(id)
  return opinions
}
