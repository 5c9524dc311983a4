import type { PauseLevel } from '../../common/thresholds.ts'
import { msToSamples } from '../../common/time.ts'
import { areNeighbours } from '../units/inventory.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { LEAST_PAUSE_LEVEL } from '../units/unit-names.ts'
import type { Prosody } from './render.ts'
import type { Selector } from './selector.ts'
import type { Sentence } from './sentence.ts'

/** Before a sentence that gives no times. The pause after it is the speaker's longest kind. */
const LEAD_MS = 100
/** A `.pho` has whole milliseconds. A pause that is this near the recorded one means that one. */
const SAME_PAUSE_SAMPLES = msToSamples(1.5, VOICE_RATE)

const samplesIn = (ms: number) => msToSamples(ms, VOICE_RATE)

/** The pause before each unit, and the one after the last, in samples. */
export function naturalPauses(
  { inventory, profile }: Selector,
  sentence: Sentence,
  units: number[],
): number[] {
  const { startSample, endSample, position, utterance, utterances, pauseAfterMs } = inventory
  const follows = units.map((unit, at) => at > 0 && areNeighbours(inventory, units[at - 1]!, unit))
  const [first, last] = [units[0]!, units.at(-1)!]
  const isWholeRecording =
    position[first] === 0 &&
    units.length === utterances[utterance[first]!]!.phones.length &&
    follows.slice(1).every(Boolean)

  function lengthOf(askedMs: number | undefined, recorded: number | undefined, usualMs: number): number {
    if (askedMs === undefined) return recorded ?? samplesIn(usualMs)
    return recorded !== undefined && Math.abs(recorded - samplesIn(askedMs)) <= SAME_PAUSE_SAMPLES
      ? recorded
      : samplesIn(askedMs)
  }

  const after = sentence.phones.map((phone, at) => {
    if (!phone.hasPauseAfter) return 0
    const usualMs = profile.pausesMs[Math.max(LEAST_PAUSE_LEVEL, phone.breakAfter) as PauseLevel]
    if (at === units.length - 1)
      return lengthOf(
        phone.pauseAfterMs,
        isWholeRecording ? samplesIn(pauseAfterMs[last]!) : undefined,
        usualMs,
      )
    const recorded = follows[at + 1] ? startSample[units[at + 1]!]! - endSample[units[at]!]! : 0
    return lengthOf(phone.pauseAfterMs, recorded || undefined, usualMs)
  })
  return [
    lengthOf(sentence.pauseBeforeMs, isWholeRecording ? startSample[first] : undefined, LEAD_MS),
    ...after,
  ]
}

export const hasTimes = ({ phones }: Sentence): boolean =>
  phones.every(({ durationMs }) => durationMs !== undefined)

/** The sentence's own times. Ends are rounded, not lengths, so that the rounding does not add up. */
export function imposedTiming(sentence: Sentence): { pauses: number[]; prosody: Prosody } {
  let elapsedMs = 0
  const advance = (ms = 0) => -samplesIn(elapsedMs) + samplesIn((elapsedMs += ms))
  const [pauses, lengthsSamples] = [[advance(sentence.pauseBeforeMs)], [] as number[]]
  for (const { durationMs, pauseAfterMs } of sentence.phones) {
    lengthsSamples.push(advance(durationMs))
    pauses.push(advance(pauseAfterMs))
  }
  const pitch = (sentence.pitch ?? []).map(({ ms, hz }) => ({ sample: samplesIn(ms), hz }))
  return { pauses, prosody: { lengthsSamples, pitch } }
}
