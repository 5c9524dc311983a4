/** 40 dB. A second microphone is seldom that much weaker than the first; an unplugged input is. */
const DEAD_POWER_RATIO = 10_000

/** Without the offset, which an unplugged input may have. */
function powerOf(samples: Float32Array): number {
  let [sum, squares] = [0, 0]
  for (const sample of samples) {
    sum += sample
    squares += sample * sample
  }
  return samples.length === 0 ? 0 : Math.max(0, squares / samples.length - (sum / samples.length) ** 2)
}

/** The first channel other than the Lx that has sound. One microphone on a stereo input may be on either side. */
export function firstLiveChannel(channels: readonly Float32Array[], lxChannel: number | null): number {
  const others = [...channels.keys()].filter((channel) => channel !== lxChannel)
  if (others.length < 2) return others[0] ?? 0
  const powers = others.map((channel) => powerOf(channels[channel]!))
  const loudest = Math.max(...powers)
  return others[powers.findIndex((power) => power * DEAD_POWER_RATIO >= loudest)]!
}
