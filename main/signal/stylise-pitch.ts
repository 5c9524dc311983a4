import type { Span } from '../../common/annotation.ts'
import { positiveRuns, quantile, semitonesApart } from './numeric.ts'
import type { PitchPoint } from './pitch-contour.ts'
import type { PitchTrack } from './pitch.ts'

const TOLERANCE_SEMITONES = 1
/** No voice glides this far in one frame, so the contour is cut there. */
const JUMP_SEMITONES = 1.5
/** At each end of a piece the analysis window is half out of the voicing. */
const EDGE_FRAMES = 2
const SHORTEST_PIECE_FRAMES = 7
/** A piece this far from the pitch round it is an octave error or creak, unless it lasts. */
const OUTLIER_SEMITONES = 8
const LONGEST_OUTLIER_FRAMES = 20
const CONTEXT_FRAMES = 60

/**
 * The few points whose straight lines, drawn in Hz as MBROLA draws them, follow the contour of each span.
 * Spans must ascend and not overlap; `endSample` is excluded. The lines pass over the samples that do not `count`.
 */
export function stylisePitch(
  track: PitchTrack,
  spans: readonly Span[],
  counts: (sample: number) => boolean = () => true,
): PitchPoint[] {
  return spans.flatMap(({ startSample, endSample }) => {
    const firstFrame = Math.max(0, Math.ceil(startSample / track.stepSamples))
    const hz = track.hz.subarray(firstFrame, Math.max(0, Math.ceil(endSample / track.stepSamples)))
    const countsAt = (frame: number) => counts((firstFrame + frame) * track.stepSamples)
    const reliable = reliableFrames(hz).filter((frame) =>
      [-EDGE_FRAMES, 0, EDGE_FRAMES].every((by) => countsAt(frame + by)),
    )
    const frames = reliable.length > 0 ? simplify(hz, reliable) : typicalFrame(hz)
    return frames.map((frame) => ({ sample: (firstFrame + frame) * track.stepSamples, hz: hz[frame]! }))
  })
}

function reliableFrames(hz: Float32Array): number[] {
  const frames: number[] = []
  for (const run of positiveRuns(hz)) {
    for (let start = run.start, end = start + 1; end <= run.end; end++) {
      if (end < run.end && semitonesApart(hz[end]!, hz[end - 1]!) < JUMP_SEMITONES) continue
      if (end - start >= SHORTEST_PIECE_FRAMES && !isOutlier(hz, start, end)) {
        for (let frame = start + EDGE_FRAMES; frame < end - EDGE_FRAMES; frame++) frames.push(frame)
      }
      start = end
    }
  }
  return frames
}

function isOutlier(hz: Float32Array, start: number, end: number): boolean {
  if (end - start > LONGEST_OUTLIER_FRAMES) return false
  const context = hz.subarray(Math.max(0, start - CONTEXT_FRAMES), end + CONTEXT_FRAMES)
  return semitonesApart(medianPitch(hz.subarray(start, end)), medianPitch(context)) > OUTLIER_SEMITONES
}

/** Splits each line at the frame furthest from it, until all are within tolerance (Douglas-Peucker). */
function simplify(hz: Float32Array, frames: number[]): number[] {
  const kept = [0]
  const pending = frames.length > 1 ? [frames.length - 1] : []
  while (pending.length > 0) {
    const from = kept.at(-1)!
    const to = pending.at(-1)!
    const slope = (hz[frames[to]!]! - hz[frames[from]!]!) / (frames[to]! - frames[from]!)
    let furthest = -1
    let largestRatio = 2 ** (TOLERANCE_SEMITONES / 12)
    for (let i = from + 1; i < to; i++) {
      const lineHz = hz[frames[from]!]! + slope * (frames[i]! - frames[from]!)
      const ratio = Math.max(lineHz / hz[frames[i]!]!, hz[frames[i]!]! / lineHz)
      if (ratio > largestRatio) {
        largestRatio = ratio
        furthest = i
      }
    }
    if (furthest >= 0) pending.push(furthest)
    else kept.push(pending.pop()!)
  }
  return kept.map((index) => frames[index]!)
}

/** For a span with only scraps of voicing: the frame with the median pitch, if there is any. */
function typicalFrame(hz: Float32Array): number[] {
  return hz.some((value) => value > 0) ? [hz.indexOf(medianPitch(hz))] : []
}

function medianPitch(hz: Float32Array): number {
  return quantile(
    hz.filter((value) => value > 0),
    0.5,
  )
}
