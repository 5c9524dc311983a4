const STEP = 2 ** -15
/** Recorded sound seldom holds one 16-bit value for this long. */
const STILL_SAMPLES = 16

/** MBROLATOR's manual forbids digital silence, so each still stretch gets noise of one step, the same every time. */
export function liftSilence(clip: Float32Array): Float32Array {
  let [run, seed] = [0, 1]
  return clip.map((value, at) => {
    run = Math.round(value / STEP) === Math.round((clip[at - 1] ?? 0) / STEP) ? run + 1 : 0
    if (run < STILL_SAMPLES) return value
    // Park and Miller's generator.
    seed = (seed * 48_271) % (2 ** 31 - 1)
    return value + (seed < 2 ** 30 ? STEP : -STEP)
  })
}
