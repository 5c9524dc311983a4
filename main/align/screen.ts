import { decode } from './hmm/decode.ts'
import { featureVectors } from './hmm/features.ts'
import type { Lattice, Pin } from './hmm/lattice.ts'
import { misfitsOf } from './hmm/misfit.ts'
import { Scorer, type Model } from './hmm/model.ts'
import { fitOf, type Fit } from './mismatch.ts'

const AGREEING_FRAMES = 6

export interface ScreenRequest {
  model: Model
  statics: Float32Array
  lattice: Lattice
  /** Where labels have put its boundaries. */
  labelled: Pin[]
}

export interface Screened {
  fit: Fit
  /** Whether the recording has room for its phones at all. */
  hasRoom: boolean
  /** The share of the labelled boundaries that the model puts nearby. */
  agreement: number
}

/** Worker task: whether a passage is fit to train on. */
export function screenExample({ model, statics, lattice, labelled }: ScreenRequest): Screened {
  const scorer = new Scorer(model, featureVectors(statics))
  const { steps, states } = decode(scorer, lattice)
  const frames = new Map(steps.map(({ node, startFrame }) => [node, startFrame]))
  const agreeing = labelled.filter(
    ({ firstNode, frame }) => Math.abs(frames.get(firstNode)! - frame) <= AGREEING_FRAMES,
  )
  return {
    fit: fitOf(misfitsOf(model, scorer.vectors, states)),
    hasRoom: states.some((state) => state >= 0),
    agreement: labelled.length > 0 ? agreeing.length / labelled.length : 1,
  }
}
