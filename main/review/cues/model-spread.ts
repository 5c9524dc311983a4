import { quantile } from '../../signal/numeric.ts'
import type { Cue } from '../cue.ts'

/** Below this, the spread says little. */
const PADDING_MS = 3
/** The odds of an error grow as this power of the spread. */
const POWER = 2

/** The model finds no clear place for the boundary. This tells even of labels that it made itself. */
export const modelSpreadCue: Cue = (corpus) => {
  const spreadsMs = corpus.flatMap(({ opinion }) => [...(opinion?.spreadsMs ?? [])].filter((ms) => ms > 0))
  const usualMs = spreadsMs.length > 0 ? quantile(spreadsMs, 0.5) : 0
  return ({ phones, opinion }, at) => {
    const spreadMs = opinion?.spreadsMs[phones[at]!.firstIndex]
    if (!spreadMs) return undefined
    return {
      kind: 'model',
      doubt: POWER * Math.log((spreadMs + PADDING_MS) / (usualMs + PADDING_MS)),
      explain: () =>
        `The model is unsure of the place by ${Math.round(spreadMs)} ms, where ${Math.round(usualMs)} ms is usual.`,
    }
  }
}
