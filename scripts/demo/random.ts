/** Returns numbers from 0 up to 1. */
export type Random = () => number

/** The minimal standard generator of Park and Miller: the same seed makes the same demo. */
export function seededRandom(seed: number): Random {
  const modulus = 2 ** 31 - 1
  let state = seed
  return () => {
    state = (state * 48271) % modulus
    return state / modulus
  }
}

/** A value in the range, likelier near its middle. */
export function around(random: Random, [low, high]: readonly [number, number]): number {
  return low + ((high - low) * (random() + random())) / 2
}
