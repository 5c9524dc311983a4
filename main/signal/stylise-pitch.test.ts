import { describe, expect, it } from 'vitest'
import { stylisePitch } from './stylise-pitch.ts'

const STEP = 80

const level = (frames: number, hz: number): number[] => Array(frames).fill(hz)
const glide = (frames: number, fromHz: number, toHz: number) =>
  Array.from({ length: frames }, (_, i) => fromHz + ((toHz - fromHz) * i) / frames)

/** Spans and results are in frames. */
function stylise(hz: number[], spans: [number, number][] = [[0, hz.length]]) {
  const inSamples = spans.map(([start, end]) => ({ startSample: start * STEP, endSample: end * STEP }))
  const points = stylisePitch({ stepSamples: STEP, hz: Float32Array.from(hz) }, inSamples)
  return points.map((point) => ({ frame: point.sample / STEP, hz: point.hz }))
}

describe('stylisePitch', () => {
  it('draws a rise and fall with three points', () => {
    const points = stylise([...glide(50, 100, 160), ...glide(50, 160, 90)])
    expect(points).toHaveLength(3)
    expect(points[1]).toEqual({ frame: 50, hz: 160 })
  })

  it('runs a line that is straight in Hz across an unvoiced gap', () => {
    expect(stylise(glide(200, 100, 300).fill(0, 80, 110))).toHaveLength(2)
  })

  it('stays within a semitone of a winding contour', () => {
    const hz = Array.from({ length: 400 }, (_, i) => 200 + 50 * Math.sin(i / 15))
    const points = stylise(hz)
    expect(points.length).toBeLessThan(30)
    points.slice(1).forEach((to, i) => {
      const from = points[i]!
      for (let frame = from.frame; frame <= to.frame; frame++) {
        const lineHz = from.hz + ((to.hz - from.hz) * (frame - from.frame)) / (to.frame - from.frame)
        expect(Math.abs(12 * Math.log2(lineHz / hz[frame]!))).toBeLessThanOrEqual(1.001)
      }
    })
  })

  it('drops octave jumps and glitches at the edges of voicing', () => {
    const hz = [0, 140, 130, ...level(40, 120), ...level(12, 240), ...level(40, 120), ...level(9, 60), 0]
    expect(stylise(hz).map((point) => point.hz)).toEqual([120, 120])
  })

  it('keeps a leap that lasts', () => {
    expect(stylise([...level(80, 120), ...level(30, 240)]).map((point) => point.hz)).toEqual([
      120, 120, 240, 240,
    ])
  })

  it('passes over a dip that does not count, and over its slopes', () => {
    const hz = Float32Array.from([
      ...level(30, 150),
      ...glide(10, 150, 120),
      ...glide(10, 120, 150),
      ...level(30, 150),
    ])
    const track = { stepSamples: STEP, hz }
    const spans = [{ startSample: 0, endSample: 80 * STEP }]
    const isOutsideDip = (sample) => sample < 33 * STEP || sample > 47 * STEP
    expect(stylisePitch(track, spans).map((point) => point.hz)).toContain(120)
    expect(stylisePitch(track, spans, isOutsideDip).map((point) => point.hz)).toEqual([150, 150])
  })

  it('puts points only inside the spans', () => {
    const inside = (frame: number) => (frame >= 10 && frame < 40) || (frame >= 60 && frame < 100)
    const points = stylise(level(100, 150), [
      [10, 40],
      [60, 500],
    ])
    expect(points.map((point) => inside(point.frame))).toEqual([true, true, true, true])
  })

  it('gives a scrap of voicing one point, and an unvoiced or empty span none', () => {
    const points = stylise(
      [0, 0, 0, 200, 101, 100, 0],
      [
        [0, 3],
        [3, 3],
        [3, 7],
      ],
    )
    expect(points).toEqual([{ frame: 4, hz: 101 }])
  })
})
