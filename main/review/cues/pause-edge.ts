import type { Cue } from '../cue.ts'
import { isSonorant } from '../labelling.ts'
import { changeAround, distanceText, learnLandmarks } from '../landmarks.ts'

const REACH_MS = 2000
/** A breath or an echo may join on to the speech. */
const STRAY_CHANCE = 0.005

/** At the edge of a pause, sound starts or ends. Where it does not, the pause has sound in it, or the phone silence. */
export const pauseEdgeCue: Cue = (corpus) => {
  const landmarkAt = learnLandmarks(corpus, ({ phones, hearing }, at) => {
    const [left, right] = [phones[at - 1]!, phones[at]!]
    if (!hearing || !(left.isPause || right.isPause)) return undefined
    const change = changeAround(hearing.sounding, hearing.frameMs, right.startMs, left.isPause, REACH_MS)
    return (
      change && {
        offsetMs: change.offsetMs,
        sort: left.isPause ? 'starts' : 'ends',
        isTheBoundary: isSonorant(left) || isSonorant(right),
      }
    )
  })

  return (utterance, at) => {
    const landmark = landmarkAt(utterance, at)
    if (!landmark) return undefined
    const { sort, offsetMs, norm, chance } = landmark
    return {
      kind: 'pause',
      chance: (shiftMs) => chance(shiftMs) + STRAY_CHANCE,
      explain: () =>
        sort === 'starts'
          ? `Sound starts ${distanceText(offsetMs)} the pause ends, where ${distanceText(norm.centre)} is expected.`
          : `Sound ends ${distanceText(offsetMs)} the pause starts, where ${distanceText(norm.centre)} is expected.`,
    }
  }
}
