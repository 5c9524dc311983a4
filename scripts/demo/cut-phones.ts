import { msToSamples } from '../../common/time.ts'
import { espeakPhonemes } from './espeak-symbols.ts'
import type { Spoken } from './espeak.ts'
import { hasClosure, isStopCoda, isVowel } from './kr1.ts'

export interface PhoneSound {
  label: string
  samples: Float32Array
}

/** After these, espeak-ng reports a vowel only once its opening frames have sounded. */
const VOWEL_EVENT_LAG_MS: Record<string, number> = { m: 22, n: 20, ng: 26, l: 24 }
/** espeak-ng sounds a coda ㄹ as the last part of its vowel, and reports it when it is over. */
const LATERAL_SHARE_OF_VOWEL = 0.42
const UNRELEASED_STOP_MS = 45

/** The sample of each phone's first event, and last the end of the sound. */
function reportedStarts(labels: string[], { events, samples }: Spoken): number[] {
  const sounded = events.filter(({ name }) => !/^[_;]/.test(name))
  const asked = labels.flatMap(espeakPhonemes).join(' ')
  const said = sounded.map(({ name }) => name).join(' ')
  if (said !== asked) throw new Error(`espeak-ng said "${said}" for "${asked}".`)
  const starts = labels.map((label) => sounded.splice(0, espeakPhonemes(label).length)[0]!.sample)
  return [...starts, samples.length]
}

function audibleStart(labels: string[], starts: number[], i: number, sampleRate: number): number {
  const label = labels[i]!
  const start = starts[i]!
  if (label === 'lc') return Math.round(start - LATERAL_SHARE_OF_VOWEL * (start - starts[i - 1]!))
  const opensWithVowel = isVowel(label) && !/^[jw]/.test(espeakPhonemes(label)[0]!)
  const lagMs = opensWithVowel ? (VOWEL_EVENT_LAG_MS[labels[i - 1] ?? ''] ?? 0) : 0
  return start - msToSamples(lagMs, sampleRate)
}

/**
 * Cuts a phrase into its phones. espeak-ng leaves exact zeros between sounds: next to a stop they are its
 * closure or the wait for voicing, and go to it. Elsewhere they are gaps between words, and are dropped.
 */
export function cutPhones(labels: string[], spoken: Spoken): PhoneSound[] {
  const { samples, sampleRate } = spoken
  const reported = reportedStarts(labels, spoken)
  const starts = [...labels.map((_, i) => audibleStart(labels, reported, i, sampleRate)), samples.length]
  const sounding = labels.map((_, i) => {
    const part = samples.subarray(starts[i], starts[i + 1])
    return {
      start:
        starts[i]! +
        Math.max(
          0,
          part.findIndex((value) => value !== 0),
        ),
      end: starts[i]! + part.findLastIndex((value) => value !== 0) + 1,
    }
  })
  return labels.map((label, i) => {
    // Korean does not release a coda stop, though espeak-ng does.
    if (isStopCoda(label))
      return { label, samples: new Float32Array(msToSamples(UNRELEASED_STOP_MS, sampleRate)) }
    const { start, end } = hasClosure(label)
      ? { start: sounding[i - 1]?.end ?? 0, end: sounding[i + 1]!.start }
      : sounding[i]!
    return { label, samples: samples.subarray(start, end) }
  })
}
