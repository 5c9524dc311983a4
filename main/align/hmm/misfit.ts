import { Scorer, type Model } from './model.ts'

/** Trying every state costs more than the search itself, and this often is enough. */
export const MISFIT_STEP_FRAMES = 4

/**
 * By how much the log-likelihood of the best of all states beats that of the path's, at every `MISFIT_STEP_FRAMES`
 * frames. Speech that matches its transcript is seldom far behind.
 */
export function misfitsOf(model: Model, vectors: Float32Array, states: Int32Array): Float32Array {
  const scorer = new Scorer(model, vectors)
  return new Float32Array(Math.ceil(states.length / MISFIT_STEP_FRAMES)).map((_, step) => {
    const frame = step * MISFIT_STEP_FRAMES
    if (states[frame]! < 0) return 0
    let best = -Infinity
    for (let state = 0; state < model.stayChances.length; state++)
      best = Math.max(best, scorer.score(state, frame))
    return best - scorer.score(states[frame]!, frame)
  })
}
