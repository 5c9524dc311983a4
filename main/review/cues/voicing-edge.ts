import type { Cue } from '../cue.ts'
import { isSonorant } from '../labelling.ts'
import { changeAround, distanceText, learnLandmarks } from '../landmarks.ts'
import { VOICED_IN_LX } from '../recordings/hear-piece.ts'
import { learnVoicedRates } from '../voiced-rates.ts'

/** The two phones' chances of being voiced must differ by this much for voicing to mark their join. */
const CONTRAST = 0.5
/** A change further off belongs to another boundary. */
const REACH_MS = 150
/** Creak, breath and the tracker's slips put it anywhere now and then. */
const STRAY_CHANCE = 0.02

const EVENTS = {
  speech: { starts: 'Voicing starts ', ends: 'Voicing ends ' },
  lx: { starts: 'Voicing in Lx starts ', ends: 'Voicing in Lx ends ' },
}

/** Between a voiced phone and an unvoiced one, voicing starts or ends near the boundary. */
export const voicingEdgeCue: Cue = (corpus) => {
  const voicedRate = learnVoicedRates(corpus)
  const landmarkAt = learnLandmarks(corpus, ({ phones, hearing }, at) => {
    const contrast = voicedRate(phones, at) - voicedRate(phones, at - 1)
    if (!hearing || Math.abs(contrast) < CONTRAST) return undefined
    const starts = contrast > 0
    const change = changeAround(hearing.voicing, hearing.frameMs, phones[at]!.startMs, starts, REACH_MS)
    if (!change) return undefined
    const isLx = hearing.voicing[starts ? change.frame : change.frame - 1] === VOICED_IN_LX
    return {
      offsetMs: change.offsetMs,
      sort: EVENTS[isLx ? 'lx' : 'speech'][starts ? 'starts' : 'ends'],
      isTheBoundary: phones[at - 1]!.isPause && isSonorant(phones[at]!),
    }
  })

  return (utterance, at) => {
    const landmark = landmarkAt(utterance, at)
    if (!landmark) return undefined
    const { sort, offsetMs, norm, chance } = landmark
    // At a pause the edge of the sound tells much the same, so this counts half.
    const isAtPause = utterance.phones[at - 1]!.isPause || utterance.phones[at]!.isPause
    return {
      kind: 'voicing',
      chance: (shiftMs) =>
        isAtPause ? Math.sqrt(chance(shiftMs) + STRAY_CHANCE) : chance(shiftMs) + STRAY_CHANCE,
      explain: () =>
        `${sort}${distanceText(offsetMs)} the boundary, where ${distanceText(norm.centre)} is expected.`,
    }
  }
}
