import { convertSample, msToSamples } from '../../common/time.ts'
import { resample } from '../../main/signal/resample.ts'
import { cutPhones, type PhoneSound } from './cut-phones.ts'
import { espeakInput } from './espeak-symbols.ts'
import type { Espeak } from './espeak.ts'
import { around, type Random } from './random.ts'
import type { Sentence, Word } from './script.ts'
import { PAUSE, SAMPLE_RATE, type Segment } from './segments.ts'

const PAUSE_RANGE_MS = { short: [60, 130], medium: [220, 340], long: [520, 750], edge: [210, 330] } as const
const WORDS_PER_MINUTE_RANGE = [165, 185] as const
const PITCH_RANGE = [62, 76] as const
/** Each phrase starts this much lower than the one before, as a speaker's do. */
const PITCH_DECLINATION = 3

export interface Utterance {
  speech: Float32Array
  segments: Segment[]
}

type Piece = PhoneSound & { word?: Word }

function join(pieces: Piece[], sampleRate: number): Utterance {
  const joined = new Float32Array(pieces.reduce((count, { samples }) => count + samples.length, 0))
  let offset = 0
  const segments = pieces.map(({ samples, ...labels }) => {
    joined.set(samples, offset)
    const start = convertSample(offset, sampleRate, SAMPLE_RATE)
    offset += samples.length
    return { ...labels, start, end: convertSample(offset, sampleRate, SAMPLE_RATE) }
  })
  const speech = resample(joined, sampleRate, SAMPLE_RATE)
  segments.at(-1)!.end = speech.length
  return { speech, segments }
}

/** Speaks a sentence phrase by phrase, so that the pauses have the lengths chosen here. */
export function speakSentence(espeak: Espeak, { phrases }: Sentence, random: Random): Utterance {
  const pause = (kind: keyof typeof PAUSE_RANGE_MS): Piece => ({
    label: PAUSE,
    samples: new Float32Array(msToSamples(around(random, PAUSE_RANGE_MS[kind]), espeak.sampleRate)),
  })
  const wordsPerMinute = Math.round(around(random, WORDS_PER_MINUTE_RANGE))
  const firstPitch = Math.round(around(random, PITCH_RANGE))
  const pieces = phrases.flatMap(({ words, pauseAfter }, i) => {
    const delivery = { wordsPerMinute, pitch: firstPitch - i * PITCH_DECLINATION }
    const spoken = espeak.speak(espeakInput(words, !pauseAfter), delivery)
    const sounds = cutPhones(
      words.flatMap(({ phones }) => phones),
      spoken,
    )
    const phones = words.flatMap((word) =>
      sounds.splice(0, word.phones.length).map((sound) => ({ ...sound, word })),
    )
    return [...phones, pause(pauseAfter ?? 'edge')]
  })
  return join([pause('edge'), ...pieces], espeak.sampleRate)
}
