// The worker tasks that read a recording.
import type { Span } from '../../common/annotation.ts'
import { correctedClosures, type ClosureCorrections } from '../../common/closures.ts'
import { readChannels, readSpeech, type Recording } from '../corpus/recordings.ts'
import { explain } from '../files/explain.ts'
import { analyseSound } from '../glottis/analyse-sound.ts'
import { soundInMemory } from '../glottis/sound.ts'
import { BEAMS, decode, type Step } from './hmm/decode.ts'
import { featureVectors, FRAMES_PER_SECOND, staticFeatures } from './hmm/features.ts'
import type { Lattice } from './hmm/lattice.ts'
import { MISFIT_STEP_FRAMES, misfitsOf } from './hmm/misfit.ts'
import { Scorer, type Model } from './hmm/model.ts'
import { fitOf, STRICTEST_LIMITS, verdictOf, type Fit } from './mismatch.ts'
import { abruptChangeNear, voicingEdgeNear, voicingEdgesOf, type VoicingEdges } from './refine.ts'

export interface Excerpt extends Span {
  recording: Recording
  sampleRate: number
}

/** One recording that cannot be read must not stop the rest. */
export type Unreadable = { unreadable: string }

/** Worker task. */
export async function measureFeatures(excerpt: Excerpt): Promise<Float32Array | Unreadable> {
  try {
    return staticFeatures(await readSpeech(excerpt.recording, excerpt), excerpt.sampleRate)
  } catch (error) {
    return { unreadable: explain(error) }
  }
}

export interface Models {
  model: Model
  /** With one Gaussian a state. */
  plain: Model
}

export interface ListenRequest extends Excerpt, Models {
  corrections: ClosureCorrections
  lattice: Lattice
  /** If they are at hand. */
  statics?: Float32Array
  /** Whether to search without the pins as well, to learn how the model differs from them. */
  learns?: boolean
}

/** A node on the best path. */
export interface Placed {
  node: number
  /** With a fraction. NaN between two pins that leave too little room. */
  sample: number
  spreadMs: number
  /** Its mean. See `misfitsOf`. */
  misfit: number
}

export interface Heard {
  path: Placed[]
  /** As if nothing were pinned. */
  freePath: Placed[]
  /** That of `path`. */
  fit: Fit
}

async function lxEdgesOf(channels: Float32Array[], request: ListenRequest): Promise<VoicingEdges | null> {
  const { sampleRate, startSample, corrections } = request
  if (channels.length < 2) return null
  const { closures, calibration } = await analyseSound(soundInMemory(channels, sampleRate))
  if (!calibration) return null
  const corrected = correctedClosures(
    closures.map((closure) => closure + startSample),
    corrections,
    sampleRate,
    request,
  )
  return voicingEdgesOf(
    corrected.map((closure) => closure - startSample),
    sampleRate,
  )
}

/** Worker task: aligns one passage. */
export async function listen(request: ListenRequest): Promise<Heard | Unreadable> {
  const { model, plain, lattice, sampleRate, startSample } = request
  const channels = await readChannels(request.recording, request).catch(explain)
  if (typeof channels === 'string') return { unreadable: channels }
  const speech = channels[0]!
  const lxEdges = await lxEdgesOf(channels, request)
  const scorer = new Scorer(model, featureVectors(request.statics ?? staticFeatures(speech, sampleRate)))
  const search = (beam: number) => {
    const { steps, states } = decode(scorer, lattice, beam)
    const misfits = misfitsOf(plain, scorer.vectors, states)
    return { steps, misfits, fit: fitOf(misfits) }
  }
  const usual = search(BEAMS.usual)
  // The right path may only have fallen out of the beam.
  const { steps, misfits, fit } =
    verdictOf(usual.fit, STRICTEST_LIMITS) !== 'matches' ? search(BEAMS.wide) : usual

  const place = (found: Step[]) =>
    found.map(({ node, startFrame, spreadFrames }, at): Placed => {
      let sample = (startFrame * sampleRate) / FRAMES_PER_SECOND
      if (at > 0 && !Number.isNaN(sample)) {
        const join: [number, number] = [lattice.nodes[found[at - 1]!.node]!.sound, lattice.nodes[node]!.sound]
        const edge = lxEdges ? voicingEdgeNear(plain, lxEdges, join, sample, sampleRate) : undefined
        sample = edge ?? abruptChangeNear(speech, sampleRate, sample) ?? sample
      }
      const first = Math.min(Math.round(startFrame / MISFIT_STEP_FRAMES), misfits.length - 1)
      const end = Math.round((found[at + 1]?.startFrame ?? scorer.frameCount) / MISFIT_STEP_FRAMES)
      const own = misfits.subarray(first, Math.max(first + 1, end))
      const misfit = own.reduce((sum, value) => sum + value, 0) / (own.length || 1)
      return {
        node,
        sample: startSample + sample,
        spreadMs: (1000 * spreadFrames) / FRAMES_PER_SECOND,
        misfit,
      }
    })
  const path = place(steps)
  const freePath =
    request.learns && lattice.pins.length > 0 ? place(decode(scorer, { ...lattice, pins: [] }).steps) : path
  return { path, freePath, fit }
}
