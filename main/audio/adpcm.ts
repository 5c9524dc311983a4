// 4-bit IMA ADPCM, as one mono block of a WAV file: the first sample, the first step's index, a zero byte, and then a
// code for each further sample, the low half of a byte first.
import { clamp } from '../../common/numbers.ts'
import { INT16_FULL_SCALE } from './pcm-samples.ts'

const HEADER_BYTES = 4
const STEP_INDEX_BYTE = 2
const SIGN_BIT = 8
const GREATEST_MAGNITUDE = 7

// The two tables of the IMA's standard.
const STEPS = Int16Array.from([
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
  107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724,
  796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026,
  4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500,
  20350, 22385, 24623, 27086, 29794, 32767,
])
const STEP_INDEX_CHANGES = Int8Array.from([-1, -1, -1, -1, 2, 4, 6, 8])

export const adpcmBytes = (sampleCount: number): number => HEADER_BYTES + Math.floor(sampleCount / 2)

export function encodeAdpcm(values: Int16Array): Uint8Array {
  const bytes = new Uint8Array(adpcmBytes(values.length))
  let predicted = values[0] ?? 0
  // Starting from the least step, the codes would trail a loud start for its first samples.
  const firstChange = Math.abs((values[1] ?? predicted) - predicted)
  let stepIndex = Math.max(
    0,
    STEPS.findLastIndex((step) => step <= firstChange),
  )
  new DataView(bytes.buffer).setInt16(0, predicted, true)
  bytes[STEP_INDEX_BYTE] = stepIndex
  for (let at = 0; at < values.length - 1; at++) {
    const change = values[at + 1]! - predicted
    const magnitude = Math.min(Math.floor((4 * Math.abs(change)) / STEPS[stepIndex]!), GREATEST_MAGNITUDE)
    const code = magnitude | (change < 0 ? SIGN_BIT : 0)
    bytes[HEADER_BYTES + (at >> 1)]! |= code << (4 * (at & 1))
    predicted = nextValue(predicted, stepIndex, code)
    stepIndex = nextStepIndex(stepIndex, code)
  }
  return bytes
}

/** The block must hold that many samples. */
export function decodeAdpcm(bytes: Uint8Array, sampleCount: number): Float32Array {
  const samples = new Float32Array(sampleCount)
  let value = new DataView(bytes.buffer, bytes.byteOffset, bytes.length).getInt16(0, true)
  let stepIndex = bytes[STEP_INDEX_BYTE]!
  if (stepIndex >= STEPS.length) throw new RangeError(`ADPCM has no step ${stepIndex}`)
  samples[0] = value / INT16_FULL_SCALE
  for (let at = 0; at < sampleCount - 1; at++) {
    const code = (bytes[HEADER_BYTES + (at >> 1)]! >> (4 * (at & 1))) & 0x0f
    value = nextValue(value, stepIndex, code)
    stepIndex = nextStepIndex(stepIndex, code)
    samples[at + 1] = value / INT16_FULL_SCALE
  }
  return samples
}

/** The standard drops the fraction of each term, so a product would give other samples. */
function nextValue(value: number, stepIndex: number, code: number): number {
  const step = STEPS[stepIndex]!
  const change = (code & 4 ? step : 0) + (code & 2 ? step >> 1 : 0) + (code & 1 ? step >> 2 : 0) + (step >> 3)
  return clamp(code & SIGN_BIT ? value - change : value + change, -INT16_FULL_SCALE, INT16_FULL_SCALE - 1)
}

function nextStepIndex(stepIndex: number, code: number): number {
  return clamp(stepIndex + STEP_INDEX_CHANGES[code & GREATEST_MAGNITUDE]!, 0, STEPS.length - 1)
}
