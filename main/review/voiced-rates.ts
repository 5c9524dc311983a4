import type { Labelling, Phone } from './labelling.ts'
import { countAboveZero, framesBetween, type Hearing } from './recordings/hearing.ts'

/** What is believed of a class before any of it is heard. */
const ASSUMED_RATES: Record<Phone['phoneClass'], number> = {
  ...{ vowel: 0.95, nasal: 0.95, liquid: 0.9, glide: 0.9 },
  ...{ stop: 0.3, affricate: 0.3, fricative: 0.3, other: 0.5, pause: 0 },
}
/** That belief has the say of this many examples. */
const ASSUMED_EXAMPLES = 2

function assumedRate({ features, phoneClass }: Phone): number {
  if (features.includes('voiced')) return ASSUMED_RATES.vowel
  return features.includes('voiceless') ? 1 - ASSUMED_RATES.vowel : ASSUMED_RATES[phoneClass]
}

/** The share of a phone that is voiced. Its first third is left out, as voicing runs on from the phone before. */
export function voicedShare(hearing: Hearing, { startMs, endMs }: Phone): number | undefined {
  const thirdMs = (endMs - startMs) / 3
  const frames = framesBetween(hearing.voicing, hearing, startMs + thirdMs, endMs - thirdMs / 2)
  return frames.length > 0 ? countAboveZero(frames) / frames.length : undefined
}

/** How much of each phone is voiced in this corpus. Beside a pause it is learnt apart, since many phones lose their voice there. */
export function learnVoicedRates(corpus: Labelling[]): (phones: Phone[], at: number) => number {
  const PLACES = 3
  const placeOf = (phones: Phone[], at: number) =>
    (phones[at - 1]?.isPause ?? true) ? 0 : (phones[at + 1]?.isPause ?? true) ? 1 : 2
  const tallies = new Map<string, { voiced: number; count: number }[]>()
  for (const { phones, hearing } of corpus) {
    phones.forEach((phone, at) => {
      const share = hearing && !phone.isPause ? voicedShare(hearing, phone) : undefined
      if (share === undefined) return
      if (!tallies.has(phone.symbol))
        tallies.set(
          phone.symbol,
          Array.from({ length: PLACES }, () => ({ voiced: 0, count: 0 })),
        )
      const tally = tallies.get(phone.symbol)![placeOf(phones, at)]!
      tally.voiced += share
      tally.count++
    })
  }
  return (phones, at) => {
    const phone = phones[at]!
    const { voiced = 0, count = 0 } = tallies.get(phone.symbol)?.[placeOf(phones, at)] ?? {}
    return (voiced + ASSUMED_EXAMPLES * assumedRate(phone)) / (count + ASSUMED_EXAMPLES)
  }
}
