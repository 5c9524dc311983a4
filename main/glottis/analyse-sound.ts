// A long recording is analysed in blocks, the same for the editor, the build and the command line.
import type { Span } from '../../common/annotation.ts'
import { closuresIn } from '../../common/closures.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import {
  analyseSpeechAlone,
  analyseWithLx,
  calibrateLx,
  type GlottalAnalysis,
  type LxCalibration,
} from '../signal/glottal-analysis.ts'
import { pitchStepSamples } from '../signal/pitch.ts'
import { framesIn } from '../signal/voicing.ts'
import type { Sound } from './sound.ts'

const BLOCK_SECONDS = 30
/** No stage looks further than this from a closure, so neighbouring blocks agree where they meet. */
const MARGIN_SECONDS = 1
const CALIBRATION_EXCERPTS = 12
const EXCERPT_SECONDS = 2
/** Fewer could be noise, in excerpts that fell in the pauses. */
const FEWEST_CLOSURES = 100

/** The analysis of a part of a sound. Its samples count from `originSample`, which is on a pitch frame. */
export interface Block extends GlottalAnalysis {
  originSample: number
  /** Null if Lx is absent or dead. */
  calibration: LxCalibration | null
}

const isShort = ({ sampleCount, sampleRate }: Sound): boolean => sampleCount <= BLOCK_SECONDS * sampleRate

/** Excerpts spread over a long sound speak for all of it. Null leaves each block to speak for itself. */
export async function calibrateSound(sound: Sound): Promise<LxCalibration | null> {
  if (isShort(sound)) return null
  const length = EXCERPT_SECONDS * sound.sampleRate
  const excerpts = []
  for (let excerpt = 0; excerpt < CALIBRATION_EXCERPTS; excerpt++) {
    const startSample = Math.floor(((excerpt + 0.5) * (sound.sampleCount - length)) / CALIBRATION_EXCERPTS)
    const [speech, lx] = await sound.read({ startSample, endSample: startSample + length })
    if (!lx) return null
    excerpts.push({ speech: speech!, lx })
  }
  return calibrateLx(excerpts, sound.sampleRate, FEWEST_CLOSURES)
}

/** Covers `span` and a margin, or the whole of a short sound. */
export async function analyseBlock(sound: Sound, span: Span, known: LxCalibration | null): Promise<Block> {
  const { sampleRate, sampleCount } = sound
  const margin = isShort(sound) ? sampleCount : MARGIN_SECONDS * sampleRate
  const stepSamples = pitchStepSamples(sampleRate)
  const originSample = Math.max(0, Math.floor((span.startSample - margin) / stepSamples) * stepSamples)
  const endSample = Math.min(sampleCount, span.endSample + margin)
  const [speech, lx] = await sound.read({ startSample: originSample, endSample })

  const both = lx && { speech: speech!, lx }
  const calibration = both ? (known ?? calibrateLx([both], sampleRate)) : null
  const analysis =
    both && calibration
      ? analyseWithLx(both, sampleRate, calibration)
      : analyseSpeechAlone(speech!, sampleRate, sound.pitchRange)
  return { ...analysis, originSample, calibration }
}

export const shiftSpan = ({ startSample, endSample }: Span, samples: number): Span => ({
  startSample: startSample + samples,
  endSample: endSample + samples,
})

/** The whole of a sound. */
export async function analyseSound(sound: Sound, job?: Job): Promise<Omit<Block, 'originSample'>> {
  const { sampleRate, sampleCount } = sound
  const stepSamples = pitchStepSamples(sampleRate)
  const track = { stepSamples, hz: new Float32Array(Math.ceil(sampleCount / stepSamples)) }
  const [closures, speechSpans]: [number[], Span[]] = [[], []]
  const known = await calibrateSound(sound)
  let calibration = known

  const blockSamples = BLOCK_SECONDS * sampleRate
  const total = Math.ceil(sampleCount / blockSamples)
  for (let done = 0; done < total; done++) {
    if (job) await checkpoint(job, { stage: 'Finding closures', done, total })
    const span = {
      startSample: done * blockSamples,
      endSample: Math.min(sampleCount, (done + 1) * blockSamples),
    }
    const block = await analyseBlock(sound, span, known)
    const own = shiftSpan(span, -block.originSample)
    const frames = block.track.hz.subarray(...framesIn(own, stepSamples))
    track.hz.set(frames, framesIn(span, stepSamples)[0])
    closures.push(...closuresIn(block.closures, own).map((closure) => closure + block.originSample))
    for (const { startSample, endSample } of block.speechSpans) {
      const inside = {
        startSample: Math.max(startSample, own.startSample),
        endSample: Math.min(endSample, own.endSample),
      }
      if (inside.startSample < inside.endSample) speechSpans.push(shiftSpan(inside, block.originSample))
    }
    calibration ??= block.calibration
  }
  return { track, closures, speechSpans, calibration }
}
