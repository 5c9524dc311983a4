// A made-up language whose recordings are built from their labels, so that every boundary is known.
import { encodeWav } from '../audio/write-audio.ts'
import { seededNoise } from '../signal/synthetic-voice.ts'

export const TOY_RATE = 16_000
const VOICE_HZ = 120
/** The two resonances of each voiced phone, in Hz, and its amplitude. */
const VOICED: Record<string, [number, number, number]> = {
  a: [750, 1250, 0.2],
  i: [300, 2400, 0.15],
  u: [330, 750, 0.15],
  e: [500, 1850, 0.2],
  m: [220, 1000, 0.04],
}
/** Noise is summed with its last sample by this weight, which makes it dull or sharp. */
const VOICELESS: Record<string, number> = { s: -0.95, h: 0.9 }

/** No word starts with a phone that another ends with, as such a boundary could not be heard. */
export const TOY_WORDS = ['masi', 'hu', 'sema', 'mihe', 'sua', 'haime', 'se', 'muha']

export interface ToySentence {
  words: string[]
  phones: { label: string; sample: number }[]
  sampleCount: number
}

/** Five words, with a pause after some. */
export function toySentence(seed: number): ToySentence {
  const chances = seededNoise(400, 1, 7919 * seed).values()
  const chance = () => Math.abs(chances.next().value! * 1000) % 1
  const words = Array.from({ length: 5 }, () => TOY_WORDS[Math.floor(chance() * TOY_WORDS.length)]!)
  const labels = [
    '_',
    ...words.flatMap((word, at) => (at === 4 || chance() < 0.25 ? [...word, '_'] : [...word])),
  ]
  let sampleCount = 0
  const phones = labels.map((label) => {
    const sample = sampleCount
    sampleCount += Math.round(TOY_RATE * (label === '_' ? 0.2 + 0.2 * chance() : 0.07 + 0.1 * chance()))
    return { label, sample }
  })
  return { words, phones, sampleCount }
}

const periods = new Map<string, Float32Array>()

function periodOf(label: string): Float32Array {
  const [firstHz, secondHz, amplitude] = VOICED[label]!
  const period = new Float32Array(Math.round(TOY_RATE / VOICE_HZ))
  for (let harmonic = 1; harmonic * VOICE_HZ < 4000; harmonic++) {
    const near = (hz: number) => 1 / (1 + ((harmonic * VOICE_HZ - hz) / 120) ** 2)
    const gain = amplitude * (near(firstHz) + 0.5 * near(secondHz))
    period.forEach(
      (_, i) => (period[i]! += gain * Math.sin((2 * Math.PI * harmonic * i) / period.length + harmonic ** 2)),
    )
  }
  return periods.set(label, period).get(label)!
}

export function toySpeech({ phones, sampleCount }: ToySentence): Float32Array {
  const noise = seededNoise(sampleCount + 1, 1, sampleCount)
  const speech = noise.slice(1).map((value) => 0.001 * value)
  for (const [at, { label, sample }] of phones.entries()) {
    const period = label in VOICED ? (periods.get(label) ?? periodOf(label)) : undefined
    for (let i = sample; label !== '_' && i < (phones[at + 1]?.sample ?? sampleCount); i++)
      speech[i]! += period
        ? period[i % period.length]!
        : 0.03 * (noise[i + 1]! + VOICELESS[label]! * noise[i]!)
  }
  return speech
}

export const toyWav = (sentence: ToySentence): Uint8Array =>
  encodeWav({ sampleRate: TOY_RATE, channels: [toySpeech(sentence)] })

export const TOY_DICTIONARY = TOY_WORDS.map((word) => `${word} ${[...word].join(' ')}\n`).join('')
