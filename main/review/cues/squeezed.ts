import { graverSide, type Cue } from '../cue.ts'
import { lengthMs } from '../labelling.ts'
import { learnDurations } from './duration.ts'
import { quantile } from '../../signal/numeric.ts'

/** An aligner's minimum is the shortest length that is at all common. */
const SHORTEST_SHARE = 0.003
/** No aligner has a longer one. */
const LONGEST_MINIMUM_MS = 35
/** Times are rounded to samples. */
const ROUNDING_MS = 1
/** A phone that is often that short has not been squeezed. */
const USUAL_TIMES_MINIMUM = 2
const DOUBT = 0.7

/** An aligner gives its minimum length to a phone that it cannot find. */
export const squeezedCue: Cue = (corpus) => {
  const lengths = corpus.flatMap(({ phones }) => phones.filter(({ isPause }) => !isPause).map(lengthMs))
  const minimumMs = lengths.length > 0 ? Math.min(quantile(lengths, SHORTEST_SHARE), LONGEST_MINIMUM_MS) : 0
  const durationOf = learnDurations(corpus)
  return graverSide(({ phones }, at) => {
    const duration = lengthMs(phones[at]!) <= minimumMs + ROUNDING_MS ? durationOf(phones, at) : undefined
    if (!duration || duration.usualMs < USUAL_TIMES_MINIMUM * minimumMs) return undefined
    return {
      kind: 'duration',
      doubt: DOUBT,
      explain: () =>
        `${duration.symbol} is squeezed to ${duration.ms} ms, about the shortest that these labels have.`,
    }
  })
}
