import { LinearPredictor } from './lpc.ts'

export const CEPSTRUM_ORDER = 12

/** Two poles for each formant below 8 kHz. */
const LPC_ORDER = 16

/** Making the window would cost more than the analysis, so each rate keeps its own. */
const predictorsByRate = new Map<number, LinearPredictor>()

/** c1 to c12 of the all-pole model of a pre-emphasised 25 ms frame. Level plays no part; silence gives zeros. */
export function lpcCepstrumAt(samples: Float32Array, sampleRate: number, centreSample: number): Float32Array {
  const predictor = predictorsByRate.get(sampleRate) ?? new LinearPredictor(sampleRate, LPC_ORDER)
  predictorsByRate.set(sampleRate, predictor)
  const polynomial = predictor.fit(samples, centreSample)

  const cepstrum = new Float32Array(CEPSTRUM_ORDER)
  for (let n = 1; n <= CEPSTRUM_ORDER; n++) {
    let sum = 0
    for (let k = 1; k < n; k++) sum -= k * cepstrum[k - 1]! * polynomial[n - k]!
    cepstrum[n - 1] = sum / n - polynomial[n]!
  }
  return cepstrum
}
