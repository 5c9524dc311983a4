// Speech that does not match its transcript fits the model worse than the rest of the corpus does.
import { clamp } from '../../common/numbers.ts'
import { quantile } from '../signal/numeric.ts'
import { FRAMES_PER_SECOND } from './hmm/features.ts'
import { MISFIT_STEP_FRAMES } from './hmm/misfit.ts'

/** About a short word, and a short phrase. */
const WINDOW_SECONDS = { word: 0.4, phrase: 1.5 }
/** A click or a breath can fit very badly, and says no more than a wrong phone does. */
const MOST_MISFIT = 30
const SENTENCE_SECONDS = 10

/** The mean misfit in a sentence's worst windows. A longer passage has those of its median sentence, and its worst word. */
export interface Fit {
  word: number
  phrase: number
  worst: { mean: number; frame: number }
}

/** Above these, a passage is doubtful, or refused. */
export interface FitLimits {
  word: number
  phrase: number
}

const stepsIn = (seconds: number) => Math.round((seconds * FRAMES_PER_SECOND) / MISFIT_STEP_FRAMES)

function worstWindow(misfits: Float32Array, seconds: number): Fit['worst'] {
  const width = Math.min(misfits.length, stepsIn(seconds))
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
  const count = Math.max(1, Math.round(misfits.length / stepsIn(SENTENCE_SECONDS)))
  const edge = (part: number) => Math.round((part * misfits.length) / count)
  const parts = Array.from({ length: count }, (_, part) => misfits.subarray(edge(part), edge(part + 1)))
  const usual = (seconds: number) =>
    quantile(
      parts.map((part) => worstWindow(part, seconds).mean),
      0.5,
    )
  return {
    word: usual(WINDOW_SECONDS.word),
    phrase: usual(WINDOW_SECONDS.phrase),
    worst: worstWindow(misfits, WINDOW_SECONDS.word),
  }
}

/** A small corpus fits its own model closely, and that is no reason to be stricter than this. */
export const STRICTEST_LIMITS: FitLimits = { word: 10, phrase: 8 }
/** So many times the corpus's lower quartile, which holds though most of the transcripts are wrong. */
const LIMIT_FACTORS: FitLimits = { word: 2.3, phrase: 2.7 }
/** Read speech has a median of 2 to 4 with the right transcripts, and of 5 to 8 with those of other recordings. */
const MEDIAN_PHRASE = { doubtful: 4.5, mismatch: 6 }

export type Verdict = 'matches' | 'doubtful' | 'mismatch'

const quantileOf = (fits: Fit[], key: keyof FitLimits, share: number) =>
  quantile(
    fits.map((fit) => fit[key]),
    share,
  )

export function fitLimitsOf(fits: Fit[]): FitLimits {
  const limitOf = (key: keyof FitLimits) =>
    Math.max(STRICTEST_LIMITS[key], LIMIT_FACTORS[key] * quantileOf(fits, key, 0.25))
  return { word: limitOf('word'), phrase: limitOf('phrase') }
}

export function verdictOf({ phrase, worst }: Fit, limits: FitLimits): Verdict {
  return phrase > limits.phrase ? 'mismatch' : worst.mean > limits.word ? 'doubtful' : 'matches'
}

/** Where nearly all transcripts are wrong, no passage stands out. */
export function corpusVerdictOf(fits: Fit[]): Verdict {
  const median = quantileOf(fits, 'phrase', 0.5)
  return median > MEDIAN_PHRASE.mismatch
    ? 'mismatch'
    : median > MEDIAN_PHRASE.doubtful
      ? 'doubtful'
      : 'matches'
}
