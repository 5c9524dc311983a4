// Where the speech shows that Lx is not to be believed.
import type { Span } from '../../common/annotation.ts'
import { positiveRuns, semitonesApart } from './numeric.ts'
import { pitchAt, type PitchTrack } from './pitch.ts'

const MAINS_HZ = [50, 60, 100, 120]
/** A voice seldom holds its period within this share for this many cycles. */
const BUZZ_WANDER = 0.015
const BUZZ_CYCLES = 10
/** Noise moves each closure, so the period is measured over this many cycles. */
const AVERAGED_CYCLES = 4
const SAME_PITCH_SEMITONES = 1.5

/** The folds may swing without touching as voicing starts and ends, but not for this many frames (80 ms). */
const DEAD_FRAMES = 16
/** With no closure within half a second, 30 ms of voicing is enough. */
const FAR_FRAMES = 100
const DEAD_FRAMES_WHEN_FAR = 6

/**
 * Drops buzz: closures steady at the mains' pitch, which the speech does not share. Speech that is all
 * silence or all one tone tells nothing, and drops none.
 */
export function withoutBuzz(closures: number[], sampleRate: number, trackSpeech: () => PitchTrack): number[] {
  const hzOf = (part: number[]) => (sampleRate * (part.length - 1)) / (part.at(-1)! - part[0]!)
  const suspects = steadyParts(closures).filter((part) =>
    MAINS_HZ.some((hz) => Math.abs(hzOf(part) / hz - 1) < BUZZ_WANDER),
  )
  if (suspects.length === 0) return closures
  const speechPitch = trackSpeech()
  if (!speechPitch.hz.includes(0) || !speechPitch.hz.some((hz) => hz > 0)) return closures

  const isHeard = (part: number[]) =>
    part.filter((at) => semitonesApart(pitchAt(speechPitch, at), hzOf(part)) < SAME_PITCH_SEMITONES).length >=
    part.length / 2
  const buzz = new Set(suspects.filter((part) => !isHeard(part)).flat())
  return closures.filter((closure) => !buzz.has(closure))
}

function steadyParts(closures: number[]): number[][] {
  const parts: number[][] = []
  const lengthFrom = (at: number) => closures[at + AVERAGED_CYCLES]! - closures[at]!
  for (let start = 0, end = 0; start < closures.length; start = end) {
    do end++
    while (Math.abs(lengthFrom(end) / lengthFrom(start) - 1) < BUZZ_WANDER)
    if (end - start >= BUZZ_CYCLES) parts.push(closures.slice(start, end + AVERAGED_CYCLES))
  }
  return parts
}

/** The stretches in which the speech is clearly voiced and Lx shows nothing. */
export function deadSpans(closures: number[], lxPitch: PitchTrack, { hz, stepSamples }: PitchTrack): Span[] {
  const hasClosure = new Uint8Array(hz.length)
  for (const closure of closures) hasClosure[Math.round(closure / stepSamples)] = 1
  const unexplained = hz.map((value, frame) => (hasClosure[frame] || lxPitch.hz[frame] ? 0 : value))
  return positiveRuns(unexplained)
    .filter(({ start, end }) => {
      const isFar = !hasClosure.subarray(Math.max(0, start - FAR_FRAMES), end + FAR_FRAMES).includes(1)
      return end - start >= (isFar ? DEAD_FRAMES_WHEN_FAR : DEAD_FRAMES)
    })
    .map(({ start, end }) => ({
      startSample: (start - 0.5) * stepSamples,
      endSample: (end - 0.5) * stepSamples,
    }))
}
