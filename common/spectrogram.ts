import FFT from 'fft.js'

export interface SpectrogramSettings {
  /** The effective length; the Gaussian window itself is twice as long. */
  windowMs: number
  maxHz: number
}

/** Praat's defaults, which annotators' eyes are trained on. */
export const WIDE_BAND: SpectrogramSettings = { windowMs: 5, maxHz: 5000 }
export const NARROW_BAND: SpectrogramSettings = { ...WIDE_BAND, windowMs: 30 }

const PRE_EMPHASIS_DB_PER_OCTAVE = 6
const MAX_BIN_HZ = 64
const FLOOR_POWER = 1e-20

export interface Spectrogram {
  /** Bin 0 is 0 Hz. */
  bins: number
  binHz: number
  /** Column after column. */
  db: Float32Array
  loudestDb: number
}

function gaussianWindow(length: number): Float64Array {
  const edge = Math.exp(-12)
  return Float64Array.from(
    { length },
    (_, at) => (Math.exp(-48 * ((at + 0.5) / length - 0.5) ** 2) - edge) / (1 - edge),
  )
}

/** One spectrum at the centre of each of `columns` equal parts of a stretch, so the cost follows the view's width. */
export function computeSpectrogram(
  samples: Float32Array,
  sampleRate: number,
  stretch: { startSample: number; endSample: number; columns: number },
  { windowMs, maxHz }: SpectrogramSettings,
): Spectrogram {
  const { startSample, endSample, columns } = stretch
  const window = gaussianWindow(Math.round((2 * windowMs * sampleRate) / 1000))
  const size = 2 ** Math.ceil(Math.log2(Math.max(window.length, sampleRate / MAX_BIN_HZ)))
  const binHz = sampleRate / size
  const bins = Math.min(size / 2, Math.ceil(maxHz / binHz)) + 1
  const emphasisDb = Float32Array.from(
    { length: bins },
    (_, bin) => PRE_EMPHASIS_DB_PER_OCTAVE * Math.log2((Math.max(bin, 0.5) * binHz) / 1000),
  )

  const fft = new FFT(size)
  const [frame, spectrum] = [new Float64Array(size), new Float64Array(2 * size)]
  const db = new Float32Array(columns * bins)
  for (let column = 0; column < columns; column++) {
    const centre = startSample + ((column + 0.5) * (endSample - startSample)) / columns
    const first = Math.round(centre - window.length / 2)
    frame.fill(0, 0, window.length)
    const last = Math.min(window.length, samples.length - first)
    for (let at = Math.max(0, -first); at < last; at++) frame[at] = samples[first + at]! * window[at]!
    fft.realTransform(spectrum, frame)
    for (let bin = 0; bin < bins; bin++) {
      const power = spectrum[2 * bin]! ** 2 + spectrum[2 * bin + 1]! ** 2
      db[column * bins + bin] = 10 * Math.log10(power + FLOOR_POWER) + emphasisDb[bin]!
    }
  }
  let loudestDb = -Infinity
  for (let at = 0; at < db.length; at++) if (db[at]! > loudestDb) loudestDb = db[at]!
  return { bins, binHz, db, loudestDb }
}
