import type { Span } from '../../common/annotation.ts'

/** A span of a signal that is copied as it is, with a fade before it and one after it. The span may be empty. */
export interface Grain extends Span {
  source: Float32Array
  riseSamples: number
  fallSamples: number
  /** Where the span's start goes. */
  atSample: number
}

const rises = new Map<number, Float32Array>()

/** Half a Hann window, from 0 to just under 1. */
function riseOf(length: number): Float32Array {
  let rise = rises.get(length)
  if (!rise) {
    rise = new Float32Array(length).map((_, at) => 0.5 - 0.5 * Math.cos((Math.PI * at) / length))
    rises.set(length, rise)
  }
  return rise
}

/** By itself, so that it is compiled early. */
function add(output: Float32Array, source: Float32Array, start: number, end: number, shift: number): void {
  for (let at = start; at < end; at++) output[at + shift]! += source[at]!
}

/** A fall and a rise over the same samples add up to 1. What lies outside a source or the result is left out. */
export function overlapAdd(grains: Grain[], sampleCount: number): Float32Array {
  const output = new Float32Array(sampleCount)
  for (const { source, startSample, endSample, riseSamples, fallSamples, atSample } of grains) {
    const shift = atSample - startSample
    const [rise, fall] = [riseOf(riseSamples), riseOf(fallSamples)]
    const riseStart = startSample - riseSamples
    const end = Math.min(endSample + fallSamples, source.length, sampleCount - shift)
    let at = Math.max(riseStart, 0, -shift)
    for (; at < startSample && at < end; at++) output[at + shift]! += source[at]! * rise[at - riseStart]!
    add(output, source, at, Math.min(endSample, end), shift)
    for (at = Math.max(at, endSample); at < end; at++)
      output[at + shift]! += source[at]! * (1 - fall[at - endSample]!)
  }
  return output
}
