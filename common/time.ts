/** The only way from seconds to samples: the nearest sample, a half going up. */
export function secondsToSample(seconds: number, sampleRate: number): number {
  // The nudge keeps a true half from landing just under it in floating point.
  return Math.floor(seconds * sampleRate + 0.5 + 1e-7)
}

export function msToSamples(ms: number, sampleRate: number): number {
  return secondsToSample(ms / 1000, sampleRate)
}

export function samplesToMs(samples: number, sampleRate: number): number {
  return (samples * 1000) / sampleRate
}

export function convertSample(sample: number, fromRate: number, toRate: number): number {
  return secondsToSample(sample / fromRate, toRate)
}
