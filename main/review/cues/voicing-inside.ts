import { graverSide, type Cue } from '../cue.ts'
import { lengthMs } from '../labelling.ts'
import { learnVoicedRates, voicedShare } from '../voiced-rates.ts'

/** A phone counts as voiced, or as unvoiced, if this much of it usually is. */
const SURE_RATE = 0.85
/** How far this instance must lie from that. */
const CONTRARY_SHARE = 0.7
/** Voicing is not tracked finely enough to judge a shorter phone. */
const SHORTEST_MS = 25
const DOUBT = 1

/** A vowel with no voice, or a voiceless phone that is voiced, may lie on its neighbour's sound. */
export const voicingInsideCue: Cue = (corpus) => {
  const voicedRate = learnVoicedRates(corpus)
  return graverSide(({ phones, hearing }, at) => {
    const phone = phones[at]!
    if (!hearing || phone.isPause || lengthMs(phone) < SHORTEST_MS) return undefined
    const rate = voicedRate(phones, at)
    if (Math.max(rate, 1 - rate) < SURE_RATE) return undefined
    const share = voicedShare(hearing, phone) ?? rate
    if (Math.abs(share - rate) < CONTRARY_SHARE) return undefined
    return {
      kind: 'voicing',
      doubt: DOUBT,
      explain: () =>
        `The middle of ${phone.symbol} is ${Math.round(100 * share)}% voiced, where ${Math.round(100 * rate)}% is usual.`,
    }
  })
}
