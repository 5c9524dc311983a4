import type { Cue } from '../cue.ts'
import { distanceText, learnLandmarks } from '../landmarks.ts'

/** The model, trained on the corpus, would put the boundary elsewhere. */
export const modelPlaceCue: Cue = (corpus) => {
  const landmarkAt = learnLandmarks(corpus, ({ phones, opinion, sampleRate }, at) => {
    const { firstIndex, startSample } = phones[at]!
    const offsetMs = (((opinion?.modelSamples[firstIndex] ?? NaN) - startSample) * 1000) / sampleRate
    return Number.isNaN(offsetMs) ? undefined : { offsetMs, sort: 'model' }
  })
  return (utterance, at) => {
    const landmark = landmarkAt(utterance, at)
    if (!landmark) return undefined
    const { offsetMs, norm, fit } = landmark
    const explain = () =>
      `The model puts it ${distanceText(offsetMs)}; at such joins it usually agrees within ${Math.round(Math.abs(norm.centre) + norm.spread)} ms.`
    return { kind: 'model', fit, explain }
  }
}
