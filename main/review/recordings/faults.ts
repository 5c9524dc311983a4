import type { RecordingFault } from '../../../common/api/suspects.ts'
import { roundTo } from '../../../common/numbers.ts'
import { msToSamples } from '../../../common/time.ts'
import { positiveRuns, type Run } from '../../signal/numeric.ts'
import type { Labelling } from '../labelling.ts'
import { samplesIn } from './clipping.ts'
import { VOICED_IN_SPEECH } from './hear-piece.ts'
import { countAboveZero, framesBetween, type Hearing } from './hearing.ts'

export type Fault = Omit<RecordingFault, 'utteranceId'>

/** Nothing that stays below this can be used as speech. */
const INAUDIBLE_DB = -70
/** Speech rises further above its floor than hiss or hum does. */
const STEADY_DB = 8
/** A held vowel is steady too, but voiced and louder than this. */
const FAINT_DB = -40
/** No closure or whisper is silent for so long. */
const DROPOUT_MS = 700
/** Breathy and creaky voice leave Lx without closures now and then, but not for so much of the speech. */
const DEAD_LX = { share: 0.3, leastMs: 150 }

const longest = (runs: Run[]): Run | undefined =>
  runs.reduce<Run | undefined>(
    (best, run) => (best && best.end - best.start >= run.end - run.start ? best : run),
    undefined,
  )

export function clippingFault(clipped: Run[], sampleRate: number): Fault | undefined {
  const worst = longest(clipped)
  if (!worst) return undefined
  const [count, seconds] = [samplesIn(clipped).toLocaleString('en'), (worst.start / sampleRate).toFixed(2)]
  return {
    kind: 'clipping',
    text: `${count} samples are clipped, worst at ${seconds} s.`,
    sample: worst.start,
  }
}

export function deadSpeechFault({ floorDb, loudDb, voicing }: Hearing): Fault | undefined {
  const kind = 'dead-speech'
  if (loudDb < INAUDIBLE_DB) return { kind, text: 'The speech channel is silent. Is it the right channel?' }
  const isHeldVowel = loudDb > FAINT_DB && countAboveZero(voicing) > voicing.length / 2
  if (loudDb - floorDb >= STEADY_DB || isHeldVowel) return undefined
  return { kind, text: `The speech channel has only steady noise, at ${loudDb} dB. Is it the right channel?` }
}

/** A channel that dies for a while can be told from a pause only by the labels. */
export function dropoutFault(hearing: Hearing, { phones, sampleRate }: Labelling): Fault | undefined {
  const { sounding, frameMs } = hearing
  const missing = sounding.map((value) => 1 - value)
  for (const { isPause, startMs, endMs } of phones)
    if (isPause) framesBetween(missing, hearing, startMs, endMs).fill(0)
  const { start, end } = longest(positiveRuns(missing)) ?? { start: 0, end: 0 }
  if ((end - start) * frameMs < DROPOUT_MS) return undefined
  const [from, to] = [start, end].map((frame) => ((frame * frameMs) / 1000).toFixed(2))
  return {
    kind: 'dead-speech',
    text: `The speech channel is silent from ${from} to ${to} s, where phones are labelled.`,
    sample: msToSamples(start * frameMs, sampleRate),
  }
}

/** For a recording that has Lx. */
export function deadLxFault({ voicing, frameMs }: Hearing, sampleRate: number): Fault | undefined {
  const dead = positiveRuns(voicing.map((source) => Number(source === VOICED_IN_SPEECH)))
  const share = samplesIn(dead) / countAboveZero(voicing)
  if (samplesIn(dead) * frameMs < DEAD_LX.leastMs || share < DEAD_LX.share) return undefined
  return {
    kind: 'dead-lx',
    text: `Lx shows no closures in ${roundTo(100 * share, 0)}% of the voiced speech.`,
    sample: msToSamples(longest(dead)!.start * frameMs, sampleRate),
  }
}
