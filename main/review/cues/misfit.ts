import { graverSide, type Cue } from '../cue.ts'
import type { Labelling } from '../labelling.ts'
import { Norms } from '../norms.ts'

/** Misfits are compared as logarithms, after this is added. */
const PADDING = 1
const ASSUMED = { centre: Math.log(2 + PADDING), spread: 0.5 }
const LEAST_SPREAD = 0.2
/** Doubt grows by this much for each spread beyond the first, up to a limit. */
const DOUBT = { perSpread: 0.4, most: 3 }

function misfitAt({ phones, opinion }: Labelling, at: number): number | undefined {
  const { isPause, firstIndex } = phones[at]!
  return isPause ? undefined : opinion?.misfits[firstIndex]
}

/** Other sounds fit a phone's stretch better than its own: the label is wrong, or the phone is not where the model looks. */
export const misfitCue: Cue = (corpus) => {
  const norms = new Norms(ASSUMED, LEAST_SPREAD)
  for (const utterance of corpus) {
    utterance.phones.forEach(({ phoneClass, symbol }, at) => {
      const misfit = misfitAt(utterance, at)
      if (misfit !== undefined) norms.add([phoneClass, symbol], Math.log(misfit + PADDING))
    })
  }
  return graverSide((utterance, at) => {
    const misfit = misfitAt(utterance, at)
    if (misfit === undefined) return undefined
    const { phoneClass, symbol } = utterance.phones[at]!
    const { centre, spread } = norms.of([phoneClass, symbol])
    const spreads = (Math.log(misfit + PADDING) - centre) / spread
    if (spreads <= 1) return undefined
    return {
      kind: 'fit',
      doubt: Math.min(DOUBT.most, DOUBT.perSpread * (spreads - 1)),
      explain: () =>
        `The sound fits ${symbol} badly: its misfit is ${misfit.toFixed(1)}, where ${(Math.exp(centre) - PADDING).toFixed(1)} is usual.`,
    }
  })
}
