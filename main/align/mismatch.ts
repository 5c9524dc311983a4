// Speech that does not match its transcript fits the model worse than the rest of the corpus does.
import { clamp } from '../../common/numbers.ts'
import { quantile } from '../signal/numeric.ts'
import { FRAMES_PER_SECOND } from './hmm/features.ts'
import { MISFIT_STEP_FRAMES } from './hmm/misfit.ts'

/** About a short word, and a short phrase. */
const WINDOW_SECONDS = { word: 0.4, phrase: 1.5 }
/** A click or a breath can fit very badly, and says no more than a wrong phone does. */
const MOST_MISFIT = 30

/** The mean misfit in a passage's worst windows. */
export interface Fit {
  word: number
  phrase: number
  /** The middle of the worst word. */
  worstFrame: number
}

/** Above these, a passage is doubtful, or refused. */
export interface FitLimits {
  word: number
  phrase: number
}

function worstWindow(misfits: Float32Array, seconds: number): { mean: number; frame: number } {
  const width = Math.min(misfits.length, Math.round((seconds * FRAMES_PER_SECOND) / MISFIT_STEP_FRAMES))
  const capped = (step: number) => clamp(misfits[step] ?? 0, 0, MOST_MISFIT)
  const worst = { mean: 0, frame: 0 }
  for (let step = 0, total = 0; step < misfits.length; step++) {
    total += capped(step) - capped(step - width)
    if (total / width > worst.mean)
      Object.assign(worst, { mean: total / width, frame: Math.max(0, step - width / 2) * MISFIT_STEP_FRAMES })
  }
  return worst
}

export function fitOf(misfits: Float32Array): Fit {
  const word = worstWindow(misfits, WINDOW_SECONDS.word)
  return { word: word.mean, phrase: worstWindow(misfits, WINDOW_SECONDS.phrase).mean, worstFrame: word.frame }
}

export function fitLimitsOf(fits: Fit[]): FitLimits {
  const typical = (key: keyof FitLimits) =>
    quantile(
      fits.map((fit) => fit[key]),
      0.5,
    )
  return { word: 2.2 * typical('word'), phrase: 2.5 * typical('phrase') }
}

export function verdictOf({ word, phrase }: Fit, limits: FitLimits): 'matches' | 'doubtful' | 'mismatch' {
  return phrase > limits.phrase ? 'mismatch' : word > limits.word ? 'doubtful' : 'matches'
}
