// The stretch of the recording on screen, as pure geometry. A view's ends need not be whole samples.
import type { Span } from '../../common/annotation.ts'
import { clamp } from '../../common/numbers.ts'
import type { Extent } from './sound/blocks.ts'

export const MIN_VIEW_SAMPLES = 32
/** A revealed place is kept this share of the view away from its edges. */
const EDGE_SHARE = 0.05
/** An utterance opens whole if its phones are then still wide enough to read. */
const LEAST_PX_PER_SECOND = 270
/** A longer one opens at its start, at this scale. */
const USUAL_PX_PER_SECOND = 450

/** A place that is opened is shown in this much of its surroundings. */
const CONTEXT = { times: 3, leastSeconds: 0.5 }

export const lengthOf = ({ startSample, endSample }: Span): number => endSample - startSample
export const centreOf = ({ startSample, endSample }: Span): number => (startSample + endSample) / 2

export const pointAt = (sample: number): Span => ({ startSample: sample, endSample: sample })

/** A view laid over a width in pixels. */
export interface Axis extends Span {
  widthPx: number
}

export const xOf = (axis: Axis, sample: number): number =>
  ((sample - axis.startSample) / lengthOf(axis)) * axis.widthPx
export const sampleAt = (axis: Axis, x: number): number =>
  axis.startSample + (x / axis.widthPx) * lengthOf(axis)

export function viewFrom(startSample: number, length: number, sampleCount: number): Span {
  const fitted = clamp(length, MIN_VIEW_SAMPLES, sampleCount)
  const start = clamp(startSample, 0, sampleCount - fitted)
  return { startSample: start, endSample: start + fitted }
}

export function viewAround(centreSample: number, length: number, sampleCount: number): Span {
  const fitted = Math.max(length, MIN_VIEW_SAMPLES)
  return viewFrom(centreSample - fitted / 2, fitted, sampleCount)
}

export function openingView({ sampleRate, sampleCount }: Extent, widthPx: number): Span {
  const samplesAt = (pxPerSecond: number) => (widthPx / pxPerSecond) * sampleRate
  const fitsWhole = sampleCount <= samplesAt(LEAST_PX_PER_SECOND)
  return viewFrom(0, fitsWhole ? sampleCount : samplesAt(USUAL_PX_PER_SECOND), sampleCount)
}

export function viewOfPlace(place: Span, { sampleRate, sampleCount }: Extent): Span {
  const length = Math.max(lengthOf(place) * CONTEXT.times, CONTEXT.leastSeconds * sampleRate)
  return viewAround(centreOf(place), length, sampleCount)
}

/** `anchorSample` stays where it is on screen. */
export function zoomed(view: Span, factor: number, anchorSample: number, sampleCount: number): Span {
  const length = clamp(lengthOf(view) * factor, MIN_VIEW_SAMPLES, sampleCount)
  const share = (anchorSample - view.startSample) / lengthOf(view)
  return viewFrom(anchorSample - share * length, length, sampleCount)
}

export function scrolled(view: Span, viewShare: number, sampleCount: number): Span {
  return viewFrom(view.startSample + viewShare * lengthOf(view), lengthOf(view), sampleCount)
}

/** The same view if it shows `span`; otherwise one of the same length, centred on it. */
export function revealing(view: Span, span: Span, sampleCount: number): Span {
  const edge = EDGE_SHARE * lengthOf(view)
  if (span.startSample >= view.startSample + edge && span.endSample <= view.endSample - edge) return view
  const centre = lengthOf(span) < lengthOf(view) ? centreOf(span) : span.startSample
  return viewAround(centre, lengthOf(view), sampleCount)
}

/** Round times for the ruler, at least `gapPx` apart. */
export function rulerTicks(
  axis: Axis,
  sampleRate: number,
  gapPx: number,
): { seconds: number; text: string }[] {
  const leastStep = (lengthOf(axis) / sampleRate / axis.widthPx) * gapPx
  const power = 10 ** Math.floor(Math.log10(leastStep))
  const step = power * [1, 2, 5, 10].find((multiple) => multiple * power >= leastStep)!
  const decimals = Math.max(0, -Math.floor(Math.log10(step) + 1e-9))
  const ticks = []
  for (
    let n = Math.ceil(axis.startSample / sampleRate / step);
    n * step * sampleRate <= axis.endSample;
    n++
  ) {
    ticks.push({ seconds: n * step, text: (n * step).toFixed(decimals) })
  }
  return ticks
}
