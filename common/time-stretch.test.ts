import fc from 'fast-check'
import { expect, test } from 'vitest'
import { slowed } from './time-stretch.ts'

/** Three harmonics. */
function voice(ms: number, hz: number, rate: number): Float32Array {
  return Float32Array.from({ length: Math.round((ms * rate) / 1000) }, (_, i) =>
    [1, 2, 3].reduce((sum, n) => sum + Math.sin((2 * Math.PI * n * hz * i) / rate) / n ** 2, 0),
  )
}

function pitchHz(samples: Float32Array, rate: number): number {
  const rises = [...samples.keys()].filter((i) => samples[i - 1] < 0 && samples[i] >= 0)
  return (rate * (rises.length - 1)) / (rises.at(-1)! - rises[0])
}

const steepest = (samples: Float32Array) =>
  samples.reduce((most, value, i) => Math.max(most, Math.abs(value - (samples[i - 1] ?? value))), 0)
const power = (samples: Float32Array) => samples.reduce((sum, value) => sum + value ** 2, 0) / samples.length

const CASES = [8000, 16_000, 44_100].flatMap((rate) =>
  [0.25, 0.5, 0.8].flatMap((speed) =>
    [
      { ms: 400, hz: 65 },
      { ms: 400, hz: 233 },
      { ms: 30, hz: 120 },
    ].map((sound) => ({ rate, speed, ...sound })),
  ),
)

test.each(CASES)(
  '$ms ms of $hz Hz at $rate Hz and speed $speed keeps pitch and level, with no click',
  (given) => {
    const { ms, hz, rate, speed } = given
    const sound = voice(ms, hz, rate)
    const slow = slowed(sound, rate, speed)
    expect(Math.abs(pitchHz(slow, rate) / hz - 1)).toBeLessThan(0.01)
    expect(Math.abs(power(slow) / power(sound) - 1)).toBeLessThan(0.1)
    expect(steepest(slow)).toBeLessThan(1.05 * steepest(sound))
  },
)

test('an event is heard at its own time over the speed', () => {
  const onset = voice(1000, 150, 16_000).fill(0, 0, 8000)
  const heardAt = slowed(onset, 16_000, 0.5).findIndex((value) => Math.abs(value) > 0.5)
  expect(Math.abs(heardAt - 16_000)).toBeLessThan(0.03 * 16_000)
})

test('any sound comes out at its length over the speed, and no louder', () => {
  const sounds = fc.float32Array({ min: -1, max: 1, noNaN: true, maxLength: 600, size: 'max' })
  fc.assert(
    fc.property(sounds, fc.integer({ min: 25, max: 100 }), (sound, percent) => {
      const slow = slowed(sound, 8000, percent / 100)
      expect(slow).toHaveLength(Math.round(sound.length / (percent / 100)))
      expect(slow.every((value) => Math.abs(value) <= 1)).toBe(true)
    }),
    { seed: 1, numRuns: 200 },
  )
})

test('full speed changes nothing, and a speed out of range is refused', () => {
  const sound = voice(50, 100, 16_000)
  expect(slowed(sound, 16_000, 1)).toEqual(sound)
  for (const speed of [0, 0.2, 1.5, NaN]) expect(() => slowed(sound, 16_000, speed)).toThrow(/from 0.25 to 1/)
})
