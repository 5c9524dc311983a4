import type { Cue } from '../cue.ts'
import { distanceText, learnLandmarks, nearestChange } from '../landmarks.ts'

/** At the edge of a pause, sound starts or ends. Where it does not, the pause has sound in it, or the phone silence. */
export const pauseEdgeCue: Cue = (corpus) => {
  const landmarkAt = learnLandmarks(corpus, ({ phones, hearing }, at) => {
    const [left, right] = [phones[at - 1]!, phones[at]!]
    if (!hearing || !(left.isPause || right.isPause)) return undefined
    const change = nearestChange(hearing.sounding, hearing.frameMs, right.startMs, left.isPause)
    return change && { offsetMs: change.offsetMs, sort: 'sound' }
  })

  return (utterance, at) => {
    const landmark = landmarkAt(utterance, at)
    if (!landmark) return undefined
    const [left, right] = [utterance.phones[at - 1]!, utterance.phones[at]!]
    const { offsetMs, norm, fit } = landmark
    const explain = () =>
      `Sound ${left.isPause ? 'starts' : 'ends'} ${distanceText(offsetMs)}, ${(offsetMs < 0 ? left : right).isPause ? 'inside the pause' : 'outside the pause'}; at such joins, usually ${distanceText(norm.centre)}.`
    return { kind: 'pause', fit, explain }
  }
}
