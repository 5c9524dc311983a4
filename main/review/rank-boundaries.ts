import type { Suspect } from '../../common/api/suspects.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import type { Judge } from './cue.ts'
import { CUES } from './cues/index.ts'
import type { Labelling } from './labelling.ts'
import { weigh } from './weigh.ts'

/** Between two chances to cancel. */
const BOUNDARIES_AT_ONCE = 2000

/** Every open boundary, most suspect first. Ties keep the corpus's order. */
export async function rankBoundaries(corpus: Labelling[], job: Job, cues = Object.values(CUES)) {
  const judges: Judge[] = []
  for (const cue of cues) {
    await checkpoint(job, { stage: 'Learning what is usual', done: judges.length, total: cues.length })
    judges.push(cue(corpus))
  }

  const suspects: Suspect[] = []
  for (const [done, utterance] of corpus.entries()) {
    const { id, phones, opinion } = utterance
    for (const [at, { isOpen, symbol, startSample, firstIndex }] of phones.entries()) {
      if (!isOpen) continue
      if (suspects.length % BOUNDARIES_AT_ONCE === 0)
        await checkpoint(job, { stage: 'Ranking boundaries', done, total: corpus.length })
      const evidence = judges.map((judge) => judge(utterance, at)).filter((found) => found !== undefined)
      const { odds, reasons } = weigh(evidence)
      const modelSample = opinion?.modelSamples[firstIndex] ?? NaN
      suspects.push({
        utteranceId: id,
        sample: startSample,
        left: phones[at - 1]!.symbol,
        right: symbol,
        score: odds / (1 + odds),
        reasons,
        modelSample: Number.isNaN(modelSample) ? undefined : Math.round(modelSample),
      })
    }
  }
  return suspects.sort((a, b) => b.score - a.score)
}
