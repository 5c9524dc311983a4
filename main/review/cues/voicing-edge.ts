import type { Cue } from '../cue.ts'
import { distanceText, learnLandmarks, nearestChange } from '../landmarks.ts'
import { VOICED_IN_LX } from '../recordings/hear-piece.ts'
import { learnVoicedRates } from '../voiced-rates.ts'

/** The two phones' chances of being voiced must differ by this much for voicing to mark their join. */
const CONTRAST = 0.5

/** Between a voiced phone and an unvoiced one, voicing starts or ends near the boundary. */
export const voicingEdgeCue: Cue = (corpus) => {
  const voicedRate = learnVoicedRates(corpus)
  const landmarkAt = learnLandmarks(corpus, ({ phones, hearing }, at) => {
    const contrast = voicedRate(phones, at) - voicedRate(phones, at - 1)
    if (!hearing || Math.abs(contrast) < CONTRAST) return undefined
    const starts = contrast > 0
    const change = nearestChange(hearing.voicing, hearing.frameMs, phones[at]!.startMs, starts)
    if (!change) return undefined
    const isLx = hearing.voicing[starts ? change.frame : change.frame - 1] === VOICED_IN_LX
    return { offsetMs: change.offsetMs, sort: SORTS[Number(isLx)]![Number(starts)]! }
  })

  return (utterance, at) => {
    const landmark = landmarkAt(utterance, at)
    if (!landmark) return undefined
    const { sort, offsetMs, norm, fit } = landmark
    const explain = () =>
      `${sort} ${distanceText(offsetMs)}; at such joins, usually ${distanceText(norm.centre)}.`
    return { kind: 'voicing', fit, explain }
  }
}

const SORTS = [
  ['Voicing ends', 'Voicing starts'],
  ['Voicing in Lx ends', 'Voicing in Lx starts'],
]
