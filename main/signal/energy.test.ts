import { describe, expect, it } from 'vitest'
import { ENERGY_FLOOR_DB, energyDb } from './energy.ts'
import { sine } from './synthetic-voice.ts'

describe('energyDb', () => {
  it('puts a full-scale sine at -3.01 dB', () => {
    expect(energyDb(sine(1600, 100, 16000), 0, 1600)).toBeCloseTo(-3.0103, 3)
  })

  it('measures only the part of the stretch that exists, without its end', () => {
    const samples = Float32Array.of(0.1, -0.1, 1)
    expect(energyDb(samples, -50, 2)).toBeCloseTo(-20)
    expect(energyDb(samples, 2, 50)).toBeCloseTo(0)
  })

  it.each([
    [0, 2],
    [2, 2],
    [3, 1],
    [7, 9],
  ])('gives the floor for silence or nothing (%i to %i)', (start, end) => {
    expect(energyDb(Float32Array.of(0, 0, 1), start, end)).toBe(ENERGY_FLOOR_DB)
  })
})
