import { clamp } from '../../../common/numbers.ts'
import { samplesToMs } from '../../../common/time.ts'
import type { Cue } from '../cue.ts'
import type { Labelling } from '../labelling.ts'
import { learnLandmarks } from '../landmarks.ts'

/** The model learnt from these labels, so it repeats some of their errors: nearly all, if Madi made them. */
const ECHO_SHARE = { least: 0.1, most: 0.95 }
/** Two aligners seldom agree this closely, unless they are the same one. */
const SAME_MS = 1.5

function offsetMsAt({ phones, opinion, sampleRate }: Labelling, at: number): number {
  const { firstIndex, startSample } = phones[at]!
  return samplesToMs((opinion?.modelSamples[firstIndex] ?? NaN) - startSample, sampleRate)
}

function echoShareOf(utterance: Labelling): number {
  const offsetsMs = utterance.phones.flatMap(({ isOpen }, at) => (isOpen ? offsetMsAt(utterance, at) : []))
  const same = offsetsMs.filter((ms) => Math.abs(ms) <= SAME_MS)
  return clamp(same.length / (offsetsMs.length || 1), ECHO_SHARE.least, ECHO_SHARE.most)
}

/** The model, trained on the corpus, would put the boundary elsewhere. */
export const modelPlaceCue: Cue = (corpus) => {
  const echoShares = new Map(corpus.map((utterance) => [utterance, echoShareOf(utterance)]))
  const landmarkAt = learnLandmarks(corpus, (utterance, at) => {
    const offsetMs = offsetMsAt(utterance, at)
    return Number.isNaN(offsetMs) ? undefined : { offsetMs, sort: 'model' }
  })
  return (utterance, at) => {
    const landmark = landmarkAt(utterance, at)
    if (!landmark) return undefined
    const { offsetMs, norm, chance } = landmark
    const echoShare = echoShares.get(utterance)!
    const echo = echoShare * chance(0)
    return {
      kind: 'model',
      chance: (shiftMs) => echo + (1 - echoShare) * chance(shiftMs),
      explain() {
        const [ms, usualMs] = [
          Math.round(Math.abs(offsetMs)),
          Math.round(Math.abs(norm.centre) + norm.spread),
        ]
        const place = offsetMs < 0 ? `${ms} ms earlier` : `${ms} ms later`
        return `The model puts the boundary ${place}; at such joins it usually agrees within ${usualMs} ms.`
      },
    }
  }
}
