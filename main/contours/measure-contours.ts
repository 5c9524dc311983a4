import type { Span } from '../../common/annotation.ts'
import type { FormantTrack, Frames, IntensityTrack } from '../../common/api/contours.ts'
import { roundTo } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'
import { readSpeech, type Recording } from '../corpus/recordings.ts'
import { FORMANT_STEP_MS, FORMANT_WINDOW_MS, formantsHz } from '../signal/formants.ts'
import { INTENSITY_STEP_MS, INTENSITY_WINDOW_MS, intensitiesDb } from '../signal/intensity.ts'

const FORMANTS_SHOWN = 4

/** A span that lies inside its recording. */
export interface Excerpt extends Span {
  recording: Recording
  sampleRate: number
  sampleCount: number
}

export async function measureIntensity(excerpt: Excerpt): Promise<IntensityTrack> {
  const { frames, samples, centres } = await readFrames(excerpt, INTENSITY_STEP_MS, INTENSITY_WINDOW_MS)
  return { ...frames, db: intensitiesDb(samples, excerpt.sampleRate, centres).map((db) => roundTo(db, 1)) }
}

export async function measureFormants(excerpt: Excerpt & { ceilingHz: number }): Promise<FormantTrack> {
  const { frames, samples, centres } = await readFrames(excerpt, FORMANT_STEP_MS, FORMANT_WINDOW_MS)
  const found = formantsHz(samples, excerpt.sampleRate, centres, excerpt.ceilingHz)
  const hz = Array.from({ length: FORMANTS_SHOWN }, (_, n) => found.map((frame) => Math.round(frame[n] ?? 0)))
  return { ...frames, hz }
}

/** The frames centred in the span, on the whole recording's grid, with the sound that their windows cover. */
async function readFrames(
  { recording, sampleRate, startSample, endSample }: Excerpt,
  stepMs: number,
  windowMs: number,
): Promise<{ frames: Frames; samples: Float32Array; centres: number[] }> {
  const stepSamples = msToSamples(stepMs, sampleRate)
  const firstSample = Math.ceil(startSample / stepSamples) * stepSamples
  const margin = msToSamples(windowMs, sampleRate)
  // On a whole second the samples of every rate coincide, so each block is resampled onto the same instants.
  const origin = Math.max(0, Math.floor((startSample - margin) / sampleRate) * sampleRate)
  const samples = await readSpeech(recording, { startSample: origin, endSample: endSample + margin })
  const centres = []
  for (let centre = firstSample; centre < endSample; centre += stepSamples) centres.push(centre - origin)
  return { frames: { firstSample, stepSamples }, samples, centres }
}
