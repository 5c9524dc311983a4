import { describe, expect, it } from 'vitest'
import { CEPSTRUM_ORDER, lpcCepstrumAt } from './cepstrum.ts'
import { seededNoise, sine, throughPolePair } from './synthetic-voice.ts'

describe('lpcCepstrumAt', () => {
  it.each([
    [16000, 0.5],
    [44100, 1e-4],
  ])('gives the closed form for a pair of poles at %i Hz, level %d', (rate, level) => {
    const radius = 0.8
    const angle = 1.1
    // After a pre-emphasis of 0.97, this is one impulse at sample 1000.
    const source = new Float32Array(2000).map((_, i) => (i < 1000 ? 0 : level * 0.97 ** (i - 1000)))
    const cepstrum = lpcCepstrumAt(throughPolePair(source, radius, angle), rate, 1000)
    expect(cepstrum).toHaveLength(CEPSTRUM_ORDER)
    cepstrum.forEach((value, i) => {
      const n = i + 1
      expect(value).toBeCloseTo((2 * radius ** n * Math.cos(n * angle)) / n, 2)
    })
  })

  it('is zero on silence, whatever was analysed before', () => {
    lpcCepstrumAt(seededNoise(800, 1), 16000, 400)
    expect(lpcCepstrumAt(new Float32Array(800), 16000, 400)).toEqual(new Float32Array(CEPSTRUM_ORDER))
  })

  it.each([-1000, 0, 400, 799, 5000])(
    'is finite at sample %i of a tone, an offset and an empty file',
    (centre) => {
      for (const samples of [sine(800, 200, 16000), new Float32Array(800).fill(1), new Float32Array(0)]) {
        expect(lpcCepstrumAt(samples, 16000, centre).every(Number.isFinite)).toBe(true)
      }
    },
  )
})
