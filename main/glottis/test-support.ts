import { speechAt, syntheticLx, type LxRecipe } from '../signal/synthetic-lx.ts'

export const RATE = 22_050
export const DELAY_SAMPLES = 22

/** Speech with its Lx, 2.4 s for each repeat. `closures` are on the Lx's time axis and `heard` on the speech's. */
export function lxRecording(recipe: Partial<LxRecipe> = {}, repeats = 1) {
  const once = syntheticLx({ sampleRate: RATE, ...recipe })
  const lx = new Float32Array(once.lx.length * repeats).map((_, i) => once.lx[i % once.lx.length]!)
  const closures = Array.from({ length: repeats }, (_, repeat) =>
    once.closures.map((closure) => closure + repeat * once.lx.length),
  ).flat()
  const heard = closures.map((closure) => closure + DELAY_SAMPLES)
  return { lx, speech: speechAt(heard, 0, lx.length, RATE), closures, heard }
}
