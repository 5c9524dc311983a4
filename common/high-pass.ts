/** Takes out what lies below `cyclesPerSample`, with no delay: a backward pass undoes the forward one's. */
export function highPassInPlace(samples: Float32Array, cyclesPerSample: number): Float32Array {
  butterworthPass(samples, cyclesPerSample)
  butterworthPass(samples.reverse(), cyclesPerSample)
  return samples.reverse()
}

/** A second-order Butterworth filter, in place. It starts as if the first value had always been there. */
function butterworthPass(samples: Float32Array, cyclesPerSample: number): void {
  const k = Math.tan(Math.PI * cyclesPerSample)
  const gain = 1 / (1 + Math.SQRT2 * k + k * k)
  const feedback1 = 2 * (1 - k * k) * gain
  const feedback2 = (Math.SQRT2 * k - 1 - k * k) * gain
  let input1 = samples[0] ?? 0
  let input2 = input1
  let output1 = 0
  let output2 = 0
  for (let i = 0; i < samples.length; i++) {
    const input = samples[i]!
    const output = gain * (input - 2 * input1 + input2) + feedback2 * output2 + feedback1 * output1
    input2 = input1
    input1 = input
    output2 = output1
    output1 = output
    samples[i] = output
  }
}
