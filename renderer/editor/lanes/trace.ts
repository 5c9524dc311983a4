// What a waveform lane shows of the view, scaled to fill it.
import type { Span } from '../../../common/annotation.ts'
import { amplitudeOf, OUTLINE_STEP_SAMPLES, peaksOf } from '../../../common/peaks.ts'
import type { Sound } from '../sound/sound.ts'
import { lengthOf } from '../view.ts'

/** Up to this many samples in a pixel, the wave is a line through them; beyond, their envelope. */
const LINE_UP_TO_SAMPLES_PER_PX = 3
/** A lane magnifies no further than this, so that noise is not taken for speech. */
const MAX_MAGNIFICATION = 12
/** The slope of a closure is several times the wave's height in a millisecond; that of its noise is not. */
const LEAST_SLOPE_PER_SECOND = 1000

export type Wave = 'speech' | 'lx' | 'slope'

export interface Trace {
  /** From -1 to 1: the samples in view, or without `line`, a low and a high for each pixel. */
  values: Float32Array
  /** Where the left edge lies among the samples, and how many of them span the width. */
  line?: { offset: number; length: number }
}

function fitted(values: Float32Array, leastAmplitude: number, sign = 1): Float32Array {
  const gain = sign / Math.max(amplitudeOf(values), leastAmplitude, 1e-6)
  return values.map((value) => value * gain)
}

/** Each value stands where the rise from the sample before has ended. */
function slopeOf(samples: Float32Array): Float32Array {
  const slope = new Float32Array(samples.length - 1)
  for (let at = 0; at < slope.length; at++) slope[at] = samples[at + 1]! - samples[at]!
  return slope
}

function outlineTrace(outline: Float32Array, view: Span, widthPx: number): Trace {
  const valuesPerSample = 2 / OUTLINE_STEP_SAMPLES
  const peaks = peaksOf(
    outline,
    view.startSample * valuesPerSample,
    lengthOf(view) * valuesPerSample,
    widthPx,
  )
  return { values: fitted(peaks, 0) }
}

/** Lx is turned so that closing is up, and delayed to line up with the speech. Nothing, if it is not there yet. */
export function traceOf(sound: Sound, wave: Wave, view: Span, widthPx: number): Trace | undefined {
  if (!sound.showsDetail(view)) {
    return wave === 'speech' && sound.outline ? outlineTrace(sound.outline, view, widthPx) : undefined
  }
  const lx = wave === 'speech' ? null : sound.partsOf(sound.glottis, view).find((part) => part.lx)?.lx
  const channel = wave === 'speech' ? wave : 'lx'
  const delay = Math.round(lx?.delaySamples ?? 0)
  const read = sound.samples.read(channel, {
    startSample: Math.floor(view.startSample) - delay - (wave === 'slope' ? 1 : 0),
    endSample: Math.ceil(view.endSample) + 1 - delay,
  })
  const samples = wave === 'slope' ? slopeOf(read) : read
  const usual =
    sound.samples.amplitude(channel) * (wave === 'slope' ? LEAST_SLOPE_PER_SECOND / sound.sampleRate : 1)
  return traceOfSamples(samples, view, widthPx, usual, lx?.polarity)
}

/** `samples` start at the view's first whole sample. */
export function traceOfSamples(
  samples: Float32Array,
  view: Span,
  widthPx: number,
  usualAmplitude: number,
  sign = 1,
): Trace {
  const line = { offset: view.startSample % 1, length: lengthOf(view) }
  const isLine = line.length <= LINE_UP_TO_SAMPLES_PER_PX * widthPx
  const values = isLine ? samples : peaksOf(samples, line.offset, line.length, widthPx)
  return { values: fitted(values, usualAmplitude / MAX_MAGNIFICATION, sign), line: isLine ? line : undefined }
}

/** The whole recording's speech. */
export function overviewOf(sound: Sound, widthPx: number): Trace | undefined {
  if (!sound.isOneBlock) return sound.outline && outlineTrace(sound.outline, sound.whole, widthPx)
  return traceOf(sound, 'speech', sound.whole, widthPx)
}
