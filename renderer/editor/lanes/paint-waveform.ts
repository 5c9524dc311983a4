const DOT_FROM_PX_PER_SAMPLE = 7
/** Up to this many samples in a pixel, the wave is a line through them; beyond, their envelope. */
const LINE_UP_TO_SAMPLES_PER_PX = 3
const HEADROOM = 1.08

export function extremesOf(
  samples: Float32Array,
  from = 0,
  to = samples.length,
): [low: number, high: number] {
  let [low, high] = [samples[from] ?? 0, samples[from] ?? 0]
  for (let at = from + 1; at < to; at++) {
    const value = samples[at]!
    if (value < low) low = value
    else if (value > high) high = value
  }
  return [low, high]
}

export interface WaveFrame {
  /** Where the left edge lies in `samples`, and how many of them span the width. Neither need be whole. */
  offset: number
  length: number
  /** The lane does not magnify beyond this, so that noise is not taken for speech. */
  leastAmplitude: number
  /** Lx drifts, so it is centred on what is in view and not on zero. */
  isCentred: boolean
}

/** Draws the signed wave in device pixels, in the context's fill colour. */
export function paintWaveform(
  context: CanvasRenderingContext2D,
  samples: Float32Array,
  frame: WaveFrame,
): void {
  const { width, height } = context.canvas
  const [low, high] = extremesOf(samples)
  const centre = frame.isCentred ? (low + high) / 2 : 0
  const amplitude = HEADROOM * Math.max(high - centre, centre - low, frame.leastAmplitude, 1e-6)
  const yOf = (value: number) => (height / 2) * (1 - (value - centre) / amplitude)
  const pxPerSample = width / frame.length

  if (pxPerSample * LINE_UP_TO_SAMPLES_PER_PX < 1) {
    for (let x = 0; x < width; x++) {
      // Columns share their edge sample, so that the trace has no gaps.
      const from = Math.floor(frame.offset + x / pxPerSample)
      const to = Math.min(samples.length, Math.floor(frame.offset + (x + 1) / pxPerSample) + 1)
      const [bottom, top] = extremesOf(samples, from, to)
      context.fillRect(x, yOf(top) - 0.5, 1, yOf(bottom) - yOf(top) + 1)
    }
    return
  }

  const dotPx = pxPerSample >= DOT_FROM_PX_PER_SAMPLE * devicePixelRatio ? 4 * devicePixelRatio : 0
  context.beginPath()
  samples.forEach((value, at) => {
    const [x, y] = [(at - frame.offset) * pxPerSample, yOf(value)]
    context.lineTo(x, y)
    if (dotPx > 0) context.fillRect(x - dotPx / 2, y - dotPx / 2, dotPx, dotPx)
  })
  Object.assign(context, { strokeStyle: context.fillStyle, lineWidth: devicePixelRatio, lineJoin: 'round' })
  context.stroke()
}
