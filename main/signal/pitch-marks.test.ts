import { describe, expect, it } from 'vitest'
import { placePitchMarks } from './pitch-marks.ts'
import { pitchAt, trackPitch } from './pitch.ts'
import { inTheMiddle, mix, seededNoise, sine, syntheticVoice, VOWEL_A, VOWEL_I } from './synthetic-voice.ts'

const RATE = 16000

const marksOf = (samples: Float32Array, rate = RATE) => [
  ...placePitchMarks(samples, rate, trackPitch(samples, rate)),
]

function expectOneMarkAtEachClosure(marks: number[], closures: number[], rate: number): void {
  const inner = closures.slice(3, -3)
  const slack = 0.0005 * rate
  const found = marks.filter((mark) => mark >= inner[0]! - slack && mark <= inner.at(-1)! + slack)
  expect(found).toHaveLength(inner.length)
  expect(Math.max(...found.map((mark, i) => Math.abs(mark - inner[i]!)))).toBeLessThan(slack)
}

describe('placePitchMarks', () => {
  it.each([
    [65, 16000],
    [110, 16000],
    [230, 16000],
    [270, 16000],
    [110, 22050],
    [230, 44100],
  ])('marks each closure of a %i Hz voice within 0.5 ms, at %i Hz', (hz, rate) => {
    for (const vowel of [VOWEL_A, VOWEL_I]) {
      const { speech, closures } = syntheticVoice(
        1,
        rate,
        (time) => hz * (1 + 0.1 * Math.sin(9 * time)),
        vowel,
      )
      expectOneMarkAtEachClosure(marksOf(speech, rate), closures, rate)
    }
  })

  it.each([340, 450])("keeps one phase of the cycle in a child's voice of %i Hz", (hz) => {
    const { speech, closures } = syntheticVoice(1, RATE, () => hz)
    // At this pitch the abrupt ends outweigh the closures, and the marks take some 50 ms to settle.
    const marks = marksOf(speech).filter((mark) => mark > 0.1 * RATE && mark < 0.9 * RATE)
    const first = closures.findLastIndex((closure) => closure <= marks[0]!)
    const delays = marks.map((mark, i) => mark - closures[first + i]!)
    expect(Math.abs(marks.length - 0.8 * hz)).toBeLessThanOrEqual(1)
    expect(Math.max(...delays) - Math.min(...delays)).toBeLessThan((0.1 * RATE) / hz)
  })

  it('gives the same marks when the microphone is wired the other way', () => {
    const { speech } = syntheticVoice(1, RATE, inTheMiddle(120))
    expect(marksOf(speech.map((value) => -value))).toEqual(marksOf(speech))
  })

  it('ascends, and marks nothing that is unvoiced', () => {
    const { speech } = syntheticVoice(1, RATE, (time) => (time % 0.25 < 0.15 ? 140 : 0))
    const noisy = mix(speech, seededNoise(RATE, 0.01))
    const track = trackPitch(noisy, RATE)
    const marks = marksOf(noisy)
    expect(Math.abs(marks.length - 4 * 0.15 * 140)).toBeLessThan(9)
    expect(marks.every((mark, i) => pitchAt(track, mark) > 0 && mark > (marks[i - 1] ?? -1))).toBe(true)
  })

  it('keeps an even step through a murmur with no closure to see', () => {
    const marks = marksOf(mix(sine(RATE, 200, RATE), seededNoise(RATE, 0.1))).slice(2, -2)
    expect(marks.length).toBeGreaterThan(190)
    const uneven = marks.slice(1).filter((mark, i) => Math.abs((mark - marks[i]!) / (RATE / 200) - 1) > 0.05)
    expect(uneven.length / marks.length).toBeLessThan(0.05)
  })

  it('marks nothing in silence or an empty file', () => {
    expect(marksOf(new Float32Array(RATE))).toEqual([])
    expect(marksOf(new Float32Array(0))).toEqual([])
  })
})
