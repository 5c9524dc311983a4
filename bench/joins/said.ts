import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import { encodeWav } from '../../main/audio/write-audio.ts'
import type { Selector } from '../../main/speak/selector.ts'
import { VOICE_RATE } from '../../main/units/measure-units.ts'
import type { VoiceFile } from '../../main/units/voice-file.ts'
import { readSound, runPraat } from '../run-praat.ts'

const SENTENCES = 40

export interface Speaker {
  voice: VoiceFile
  selector: Selector
  scratch: string
}

/** Speech, and the times at which it is judged. */
export interface Said {
  samples: Float32Array
  seconds: number[]
}

/** Indices into the inventory's utterances, from all through it. */
export function spreadUtterances({ inventory: { utterances } }: Selector): number[] {
  const count = Math.min(SENTENCES, utterances.length)
  return Array.from({ length: count }, (_, at) => Math.floor((at * utterances.length) / count))
}

/** Praat's values at all those times, or NaN where it has none. */
export function askPraat(said: Said[], analysis: string, unit: string, scratch: string): number[] {
  const script = said.flatMap(({ samples, seconds }, at) => {
    const file = join(scratch, `said-${at}.wav`)
    writeFileSync(file, encodeWav({ sampleRate: VOICE_RATE, channels: [samples] }))
    return [
      `sound = ${readSound(file)}`,
      `analysis = ${analysis}`,
      ...seconds.flatMap((time) => [`value = Get value at time: ${time}, ${unit}`, 'appendInfoLine: value']),
      'removeObject: sound, analysis',
    ]
  })
  return runPraat(script, scratch).output.trim().split(/\r?\n/).map(Number)
}
