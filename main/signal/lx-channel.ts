import { measureShape, type ChannelShape } from './channel-shape.ts'
import { pitchOfClosures } from './closure-pitch.ts'
import { coherence } from './coherence.ts'
import { dotProduct } from './dot-product.ts'
import { findLxClosures } from './lx-closures.ts'
import { microphoneDelay } from './lx-delay.ts'
import { semitonesApart } from './numeric.ts'
import { trackPitch } from './pitch.ts'

/** As much of a recording as it takes to tell Lx from speech. */
export const LX_DETECTION_SECONDS = 60

const BAND_RATE = 8000
/** Hiss hides the slope of Lx. It is weaker in a narrower band, but so are the closures of a high voice. */
const NOISY_BAND_RATE = 4000

/** The folds close faster than they open, so the slope of an Lx signal is lopsided. */
const LEAST_SLOPE_SKEW = 1
const SKEW_OVER_SPEECH = 1.5
/** With no formants, the energy of an Lx signal stays in the first few harmonics. */
const HIGHEST_MEAN_HZ = 500
const MEAN_HZ_UNDER_SPEECH = 0.75
/** A high voice's cycle is nearer a sine, so less skew will do if the energy lies far below the speech's. */
const HIGH_VOICE = { leastMeanHz: 240, underSpeech: 0.5, leastSkew: 0.45 }
/** Both are loud when the speaker voices. A dead channel's hiss or hum follows nothing. */
const LEAST_ENVELOPE_CORRELATION = 0.2
/** Steady hum can correlate by chance in a short file, so the level must also vary by this share of its mean. */
const LEAST_ENVELOPE_SPREAD = 0.15

/** No speech is this lopsided, however it is filtered, so the energy of such a channel may lie higher. */
const SHARP = { leastSkew: 2.5, highestMeanHz: 800 }

/**
 * A second microphone is the first through a fixed filter. Lx is not, since the filter between it and the
 * speech is the vocal tract; but it comes near to that while one vowel is held.
 */
const MICROPHONE = { mostSkew: 2, underSpeech: 0.9, leastCoherence: 0.9, leastCoherenceInVowel: 0.995 }
const MOST_SPREAD_IN_VOWEL = 0.15

/** With no speech to compare, a channel must be more lopsided than speech gets, or fairly so and lower. */
const LONE_SHAPES = [
  { leastSkew: 1.3, highestMeanHz: 800 },
  { leastSkew: 0.8, highestMeanHz: 350 },
]
/** Above this the shape alone decides, as it must in creak, which has no clear pitch. */
const PLAIN_SKEW = 3
/** A step or a ramp is lopsided too. */
const FEWEST_CLOSURES = 3
/** Formants ring, so speech rises several times in a period, and its rises make a pitch far from its own. */
const SAME_PITCH_SEMITONES = 3

/** The index of the channel that looks like a laryngograph beside another that looks like its speech. */
export function proposeLxChannel(channels: readonly Float32Array[], sampleRate: number): number | null {
  if (channels.length < 2) return null
  for (const bandRate of [BAND_RATE, NOISY_BAND_RATE]) {
    const shapes = channels.map((samples) => measureShape(samples, sampleRate, bandRate))
    const best = shapes
      .filter((shape) => shapes.some((other) => isLxOf(shape, other)))
      .sort((a, b) => a.meanHz - b.meanHz)
      .find((shape) => !isDullMicrophone(shape, shapes))
    if (best) return shapes.indexOf(best)
  }
  return null
}

/** Also finds an Lx that has no speech beside it. Of several it takes the earliest, as nothing precedes a closure. */
export function findLxChannel(channels: readonly Float32Array[], sampleRate: number): number | null {
  const proposed = proposeLxChannel(channels, sampleRate)
  if (proposed !== null) return proposed
  const leads = (lx: Float32Array, speech: Float32Array) =>
    microphoneDelay([{ speech, closures: findLxClosures(lx, sampleRate) }], sampleRate) > 0
  const shapes = channels.map((samples) => measureShape(samples, sampleRate, BAND_RATE))
  const [earliest] = channels
    .filter((samples, at) => isLxByItself(samples, sampleRate) && !isDullMicrophone(shapes[at]!, shapes))
    .sort((a, b) => Number(leads(b, a)) - Number(leads(a, b)))
  return earliest ? channels.indexOf(earliest) : null
}

/** Whether a channel is plainly a laryngograph, with no other to compare it with. */
export function isLxByItself(samples: Float32Array, sampleRate: number): boolean {
  const { slopeSkew, meanHz } = measureShape(samples, sampleRate, BAND_RATE)
  if (!LONE_SHAPES.some(({ leastSkew, highestMeanHz }) => slopeSkew > leastSkew && meanHz < highestMeanHz))
    return false
  const closures = findLxClosures(samples, sampleRate)
  if (closures.length < FEWEST_CLOSURES) return false
  if (slopeSkew > PLAIN_SKEW) return true
  const ownHz = trackPitch(samples, sampleRate).hz
  const distances = pitchOfClosures(closures, sampleRate, samples.length)
    .hz.map((hz, frame) => semitonesApart(hz, ownHz[frame]!))
    .filter(Number.isFinite)
  return distances.filter((semitones) => semitones < SAME_PITCH_SEMITONES).length >= distances.length / 2
}

function isLxOf(lx: ChannelShape, speech: ChannelShape): boolean {
  const isHighVoice =
    speech.envelopeSpread > LEAST_ENVELOPE_SPREAD &&
    lx.meanHz > HIGH_VOICE.leastMeanHz &&
    lx.meanHz < HIGH_VOICE.underSpeech * speech.meanHz
  const highestMeanHz =
    lx.slopeSkew > SHARP.leastSkew
      ? SHARP.highestMeanHz
      : Math.min(HIGHEST_MEAN_HZ, MEAN_HZ_UNDER_SPEECH * speech.meanHz)
  return (
    lx.slopeSkew >
      Math.max(isHighVoice ? HIGH_VOICE.leastSkew : LEAST_SLOPE_SKEW, SKEW_OVER_SPEECH * speech.slopeSkew) &&
    lx.meanHz < highestMeanHz &&
    lx.envelopeSpread > LEAST_ENVELOPE_SPREAD &&
    correlation(lx.envelope, speech.envelope) > LEAST_ENVELOPE_CORRELATION
  )
}

function isDullMicrophone(shape: ChannelShape, all: ChannelShape[]): boolean {
  const isCopyOf = (speech: ChannelShape) =>
    shape.meanHz < MICROPHONE.underSpeech * speech.meanHz &&
    speech.slopeSkew < MICROPHONE.mostSkew &&
    coherence(speech.slope, shape.slope) >
      (speech.meanHzSpread < MOST_SPREAD_IN_VOWEL
        ? MICROPHONE.leastCoherenceInVowel
        : MICROPHONE.leastCoherence)
  return shape.slopeSkew < MICROPHONE.mostSkew && all.some(isCopyOf)
}

function correlation(a: Float32Array, b: Float32Array): number {
  const length = Math.min(a.length, b.length)
  const product = (x: Float32Array, y: Float32Array) => dotProduct(x, 0, y, 0, length)
  return product(a, b) / Math.sqrt(product(a, a) * product(b, b))
}
