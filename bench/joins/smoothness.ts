// Corpus sentences spoken from other sentences' units: their joins, beside plain cuts and recorded boundaries.
import { quantile } from '../../main/signal/numeric.ts'
import { recordedSentence } from '../../main/speak/sentence.ts'
import { speakSentence } from '../../main/speak/speak.ts'
import { UNIT_MARGIN_SAMPLES, VOICE_RATE } from '../../main/units/measure-units.ts'
import { percent } from '../run-madi.ts'
import { askPraat, spreadUtterances, type Said, type Speaker } from './said.ts'

/** A click is a bend in the waveform, near the join, that is so many times as sharp as any around it. */
const CLICK = { nearMs: 5, aroundMs: 20, times: 2 }
const TO_HARMONICITY = 'To Harmonicity (cc): 0.005, 75, 0, 1'

function hasClick(samples: Float32Array, seconds: number): boolean {
  const centre = Math.round(seconds * VOICE_RATE)
  const [near, around] = [CLICK.nearMs, CLICK.aroundMs].map((ms) => (ms * VOICE_RATE) / 1000)
  let [inside, outside] = [0, 0]
  for (let at = centre - around!; at <= centre + around!; at++) {
    const bend = Math.abs(samples[at - 1]! - 2 * samples[at]! + samples[at + 1]!) || 0
    if (Math.abs(at - centre) <= near!) inside = Math.max(inside, bend)
    else outside = Math.max(outside, bend)
  }
  return inside > CLICK.times * outside
}

function threeWays({ voice, selector }: Speaker, utterance: number) {
  const { inventory } = selector
  const sentence = recordedSentence(inventory.utterances[utterance]!, utterance)
  const chosen = selector.select(sentence).map(({ unit }) => unit)
  const { samples, units } = speakSentence(voice, selector, sentence)
  const own = speakSentence(voice, selector, recordedSentence(inventory.utterances[utterance]!))

  const bare = chosen.map((unit) =>
    voice.soundOf(inventory, unit).audio.subarray(UNIT_MARGIN_SAMPLES, -UNIT_MARGIN_SAMPLES),
  )
  let endSample = 0
  const cutSeconds = bare.map(({ length }) => ((endSample += length) - length) / VOICE_RATE)
  const made = units.flatMap(({ join }, at) => (join && !join.isNatural ? at : []))
  return {
    isVoiced: made.map(
      (at) => inventory.pitchEndHz[chosen[at - 1]!]! * inventory.pitchStartHz[chosen[at]!]! > 0,
    ),
    ways: [
      { samples, seconds: made.map((at) => units[at]!.start) },
      {
        samples: Float32Array.from(bare.flatMap((unit) => [...unit])),
        seconds: made.map((at) => cutSeconds[at]!),
      },
      { samples: own.samples, seconds: made.map((at) => own.units[at]!.start) },
    ],
  }
}

/** A stop's burst counts as a click, so joins are held to the recordings' count, within two standard errors. */
export function judgeSmoothness(speaker: Speaker): boolean {
  const spoken = spreadUtterances(speaker.selector).map((utterance) => threeWays(speaker, utterance))
  const isVoiced = spoken.flatMap((sentence) => sentence.isVoiced)
  console.log(`${isVoiced.length} joins, ${isVoiced.filter(Boolean).length} of them voiced on both sides`)
  const [ours, , recorded] = ['Madi', 'Plain cuts', 'The recordings'].map((name, way) => {
    const said: Said[] = spoken.map(({ ways }) => ways[way]!)
    const clicks = said.flatMap(({ samples, seconds }) => seconds.filter((time) => hasClick(samples, time)))
    const harmonicityDb = askPraat(said, TO_HARMONICITY, '"nearest"', speaker.scratch)
      .filter((_, at) => isVoiced[at])
      .filter(Number.isFinite)
    const [low, median] = [0.1, 0.5].map((share) => quantile(harmonicityDb, share).toFixed(1))
    console.log(
      `  ${name}: ${percent(clicks.length / isVoiced.length)} click; ` +
        `Praat's harmonicity at the voiced ones has a median of ${median} dB, and a tenth are under ${low} dB`,
    )
    return clicks.length
  })
  return ours! - recorded! <= 2 * Math.sqrt(ours! + recorded!)
}
