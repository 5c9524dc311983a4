// G.711: a sign, three bits of exponent and four of mantissa, all inverted.
const BIAS = 0x84
const GREATEST_BIASED = 0x7fff
const SIGN_BIT = 0x80

/** A 16-bit sample as one byte. */
export function compressMuLaw(value: number): number {
  const biased = Math.min(Math.abs(value) + BIAS, GREATEST_BIASED)
  const exponent = 31 - Math.clz32(biased >> 7)
  const mantissa = (biased >> (exponent + 3)) & 0x0f
  return ~((value < 0 ? SIGN_BIT : 0) | (exponent << 4) | mantissa) & 0xff
}

export function expandMuLaw(byte: number): number {
  const bits = ~byte
  const biased = (((bits & 0x0f) << 3) + BIAS) << ((bits >> 4) & 7)
  return bits & SIGN_BIT ? BIAS - biased : biased - BIAS
}
