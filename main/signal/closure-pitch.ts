import { WIDE_PITCH_RANGE, pitchStepSamples, type PitchTrack } from './pitch.ts'

/** A gap this many times the periods on both sides of it is a break in the voicing, and not a cycle. */
const BREAK_OVER_PERIOD = 2.5

/** The closures in unbroken trains of two or more. Creak slower than the lowest pitch is in none. */
function closureTrains(closures: number[], sampleRate: number): number[][] {
  const trains: number[][] = []
  const gapBefore = (at: number) => closures[at]! - closures[at - 1]! || 0
  for (let at = 1, wasCycle = false; at < closures.length; at++) {
    const neighbour = Math.max(gapBefore(at - 1), gapBefore(at + 1)) || Infinity
    const isCycle =
      gapBefore(at) <= Math.min(sampleRate / WIDE_PITCH_RANGE.minHz, BREAK_OVER_PERIOD * neighbour)
    if (isCycle && !wasCycle) trains.push([closures[at - 1]!])
    if (isCycle) trains.at(-1)!.push(closures[at]!)
    wasCycle = isCycle
  }
  return trains
}

/** Each cycle gives the pitch at its middle, and the frames between are interpolated. */
export function pitchOfClosures(closures: number[], sampleRate: number, sampleCount: number): PitchTrack {
  const stepSamples = pitchStepSamples(sampleRate)
  const hz = new Float32Array(Math.ceil(sampleCount / stepSamples))
  for (const train of closureTrains(closures, sampleRate)) {
    const middleOf = (cycle: number) => (train[cycle]! + train[cycle + 1]!) / 2
    const hzOf = (cycle: number) => sampleRate / (train[cycle + 1]! - train[cycle]!)
    const lastCycle = train.length - 2
    const lastFrame = Math.min(hz.length - 1, Math.round(train.at(-1)! / stepSamples))
    for (
      let frame = Math.max(0, Math.round(train[0]! / stepSamples)), cycle = 0;
      frame <= lastFrame;
      frame++
    ) {
      const sample = frame * stepSamples
      while (cycle < lastCycle && middleOf(cycle + 1) <= sample) cycle++
      hz[frame] = hzOf(cycle)
      if (cycle === lastCycle || sample < middleOf(cycle)) continue
      const share = (sample - middleOf(cycle)) / (middleOf(cycle + 1) - middleOf(cycle))
      hz[frame]! += share * (hzOf(cycle + 1) - hzOf(cycle))
    }
  }
  return { stepSamples, hz }
}
