import { mkdir, open } from 'node:fs/promises'
import { dirname, join } from 'node:path'
import type { Speech, SpokenUnit } from '../../common/api/speak.ts'
import { UserError } from '../../common/errors.ts'
import { MATCHES, type Match } from '../../common/selection.ts'
import { encodePcm16, wavHeader } from '../audio/write-audio.ts'
import { Staging } from '../files/staging.ts'
import { writeAside } from '../files/write-aside.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import type { VoiceFile } from '../units/voice-file.ts'
import type { Selector } from './selector.ts'
import type { Sentence } from './sentence.ts'
import { delayed, speakSentence, standInWarnings } from './speak.ts'

/** A WAV file counts its bytes in 32 bits. */
const MOST_WAV_SAMPLES = 2 ** 31 - 100

export interface WrittenSpeech extends Speech {
  sentences: number
  files: { file: string; seconds: number }[]
  matches: Record<Match, number>
}

export interface SpeechOptions {
  imposes: boolean
  /** Without it `units` stays empty, so that a book takes no more memory than a sentence. */
  listsUnits: boolean
}

/** Speaks into WAV files, a sentence at a time. A unit's times run on through all the files. */
export class SpeechWriter {
  readonly speech: WrittenSpeech
  readonly #speak: (sentence: Sentence) => ReturnType<typeof speakSentence>
  readonly #listsUnits: boolean
  readonly #job: Job
  #total = 0

  constructor(voice: VoiceFile, selector: Selector, { imposes, listsUnits }: SpeechOptions, job: Job) {
    const matches = Object.fromEntries(MATCHES.map((match) => [match, 0])) as Record<Match, number>
    this.speech = {
      seconds: 0,
      sampleRate: voice.format.sampleRate,
      sentences: 0,
      files: [],
      matches,
      warnings: [],
      units: [],
    }
    this.#speak = (sentence) => speakSentence(voice, selector, sentence, { imposes })
    this.#listsUnits = listsUnits
    this.#job = job
  }

  async toFile(sentences: Sentence[], file: string): Promise<void> {
    this.#total = sentences.length
    await mkdir(dirname(file), { recursive: true })
    using staging = new Staging(dirname(file), 'file')
    await this.#write(sentences, join(staging.path, 'file'), file)
    staging.place('file', file)
  }

  async toFolder(files: Map<string, Sentence[]>, folder: string): Promise<void> {
    this.#total = [...files.values()].flat().length
    await writeAside(folder, async (staging) => {
      for (const [name, sentences] of files)
        await this.#write(sentences, join(staging, name), join(folder, name))
    })
  }

  async #write(sentences: Sentence[], path: string, file: string): Promise<void> {
    const { speech } = this
    await using handle = await open(path, 'w')
    await handle.writeFile(wavHeader(speech.sampleRate, 1, 0))
    let sampleCount = 0
    for (const sentence of sentences) {
      await checkpoint(this.#job, { stage: 'Speaking', done: speech.sentences++, total: this.#total })
      const { samples, units } = this.#speak(sentence)
      if (sampleCount + samples.length > MOST_WAV_SAMPLES)
        throw new UserError(
          'The speech is too long for one WAV file. Write a file for each line, with --out-dir.',
        )
      await handle.writeFile(encodePcm16(samples))
      this.#note(units, speech.seconds + sampleCount / speech.sampleRate)
      sampleCount += samples.length
    }
    await handle.write(wavHeader(speech.sampleRate, 1, sampleCount), 0, undefined, 0)
    const seconds = sampleCount / speech.sampleRate
    speech.files.push({ file, seconds })
    speech.seconds += seconds
  }

  #note(units: SpokenUnit[], startSeconds: number): void {
    const { speech } = this
    for (const { match } of units) speech.matches[match]++
    for (const warning of standInWarnings(units))
      if (!speech.warnings.includes(warning)) speech.warnings.push(warning)
    if (this.#listsUnits) for (const unit of delayed(units, startSeconds)) speech.units.push(unit)
  }
}
