import { annotationOf, timedLabels } from '../../common/test-support.ts'
import { draftPhoneSet } from '../../common/phone-set.ts'
import type { Opinion } from '../align/second-opinion.ts'
import { labellingOf, type Labelling } from './labelling.ts'
import { VOICED_IN_SPEECH } from './recordings/hear-piece.ts'
import { hearingOf } from './recordings/hearing.ts'

const RATE = 1000
const FRAME_MS = 5
const LEVELS_DB = { floor: -70, speech: -20 }

export interface Scene {
  labels: string
  /** What is in the recording, if it is heard. */
  said?: string
  /** Which of those sounds have no voice. */
  voiceless?: string[]
  /** Where the model puts the phones, if there is one. */
  model?: string
}

function hear(said: string, voiceless: string[]) {
  const sounds = timedLabels(said).flatMap(({ label, startMs, endMs }) =>
    Array<string>((endMs - startMs) / FRAME_MS).fill(label),
  )
  const levelsDb = Int8Array.from(sounds, (label) => (label === 'sil' ? LEVELS_DB.floor : LEVELS_DB.speech))
  const voicing = Uint8Array.from(sounds, (label) =>
    label === 'sil' || voiceless.includes(label) ? 0 : VOICED_IN_SPEECH,
  )
  return hearingOf([{ levelsDb, voicing, clipped: [] }], RATE)
}

function opine(model: string): Opinion {
  const modelSamples = Float64Array.from(timedLabels(model), ({ startMs }) => startMs || NaN)
  const filled = (value: number) => new Float32Array(modelSamples.length).fill(value)
  return { modelSamples, spreadsMs: filled(4), misfits: filled(1) }
}

/** Utterances numbered from 0, in which a sample is a millisecond. Each string reads as in "sil:100 a:80". */
export function corpusOf(scenes: Scene[]): Labelling[] {
  return scenes.map(({ labels, said, voiceless = ['s'], model }, id) => ({
    ...labellingOf({ id, annotation: annotationOf(labels) }, draftPhoneSet([])),
    hearing: said === undefined ? undefined : hear(said, voiceless),
    opinion: model === undefined ? undefined : opine(model),
  }))
}
