import type { Cue } from '../cue.ts'
import { durationCue } from './duration.ts'
import { misfitCue } from './misfit.ts'
import { modelPlaceCue } from './model-place.ts'
import { modelSpreadCue } from './model-spread.ts'
import { pauseEdgeCue } from './pause-edge.ts'
import { pauseInsideCue } from './pause-inside.ts'
import { riskyJoinCue } from './risky-join.ts'
import { squeezedCue } from './squeezed.ts'
import { voicingEdgeCue } from './voicing-edge.ts'
import { voicingInsideCue } from './voicing-inside.ts'

export const CUES: Record<string, Cue> = {
  modelPlace: modelPlaceCue,
  modelSpread: modelSpreadCue,
  misfit: misfitCue,
  duration: durationCue,
  squeezed: squeezedCue,
  voicingEdge: voicingEdgeCue,
  voicingInside: voicingInsideCue,
  pauseEdge: pauseEdgeCue,
  pauseInside: pauseInsideCue,
  riskyJoin: riskyJoinCue,
}
