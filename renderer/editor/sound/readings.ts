import type { Span } from '../../../common/annotation.ts'
import type { Frames } from '../../../common/api/contours.ts'
import { sum } from '../../../common/numbers.ts'
import { SHOWN } from '../layout.ts'
import type { Sound } from './sound.ts'

/** One value of a track, over one block. 0 or less is no value. */
export interface Curve extends Frames {
  values: number[]
}

/** The curves that have arrived for a stretch: a list of blocks for each. */
export function curvesOf(sound: Sound, span: Span) {
  const formants = SHOWN.formants.value ? sound.partsOf(sound.formants, span) : []
  const intensity = SHOWN.intensity.value ? sound.partsOf(sound.intensity, span) : []
  return {
    pitchHz: sound.partsOf(sound.glottis, span).map((part): Curve => ({ ...part, values: part.pitchHz })),
    intensityDb: intensity.map((part): Curve => ({ ...part, values: part.db })),
    formantsHz: (formants[0]?.hz ?? []).map((_, at) =>
      formants.map((part): Curve => ({ ...part, values: part.hz[at]! })),
    ),
  }
}

/** The nearest frame's value at a point, or the mean of those in a stretch. */
export function meanOver(curves: Curve[], { startSample, endSample }: Span): number | undefined {
  const found = curves.flatMap(({ firstSample, stepSamples, values }) => {
    const frameOf = (sample: number) => Math.round((sample - firstSample) / stepSamples)
    return values
      .slice(Math.max(0, frameOf(startSample)), Math.max(0, frameOf(endSample) + 1))
      .filter((value) => value > 0)
  })
  return found.length > 0 ? sum(found) / found.length : undefined
}

/** Levels are averaged as energy, as Praat does. */
export function meanLevelDb(curves: Curve[], span: Span): number | undefined {
  const energies = curves.map((curve) => ({ ...curve, values: curve.values.map((db) => 10 ** (db / 10)) }))
  const mean = meanOver(energies, span)
  return mean && 10 * Math.log10(mean)
}
