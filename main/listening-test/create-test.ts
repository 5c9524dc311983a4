import type { ListeningTest, TestDesign } from '../../common/api/listening-test.ts'
import { UserError } from '../../common/errors.ts'
import { sum } from '../../common/numbers.ts'
import { encodeWav } from '../audio/write-audio.ts'
import type { Project } from '../corpus/project.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { resample } from '../signal/resample.ts'
import { selectorOf } from '../speak/open-voice.ts'
import type { Sentence } from '../speak/sentence.ts'
import { speakSentence, standInWarnings } from '../speak/speak.ts'
import { listVoices } from '../speak/voice-list.ts'
import { VOICE_RATE } from '../units/measure-units.ts'
import { VoiceFile } from '../units/voice-file.ts'
import { drawSentences, type Speaker } from './draw-sentences.ts'
import { storeTest, type Stimulus } from './tests.ts'

/** Of the speech without its pauses, 26 dB below full scale. A louder voice would be known, and liked better. */
const LEVEL_RMS = 10 ** (-26 / 20)
const MOST_PEAK = 0.99

function levelled(samples: Float32Array, speechSeconds: number): Float32Array {
  const rms = Math.sqrt(sum(samples.map((sample) => sample ** 2)) / (speechSeconds * VOICE_RATE))
  const peak = samples.reduce((most, sample) => Math.max(most, Math.abs(sample)), 0)
  const gain = peak > 0 ? Math.min(LEVEL_RMS / rms, MOST_PEAK / peak) : 1
  return samples.map((sample) => sample * gain)
}

/** At one rate and one level, whatever the voice's own. */
function speakStimulus({ name, voice, selector }: Speaker, sentences: Sentence[]) {
  const spoken = sentences.map((sentence) => speakSentence(voice, selector, sentence))
  const units = spoken.flatMap((part) => part.units)
  const joined = Float32Array.from(spoken.flatMap(({ samples }) => [...samples]))
  const samples = levelled(
    resample(joined, voice.format.sampleRate, VOICE_RATE),
    sum(units.map(({ start, end }) => end - start)),
  )
  return {
    wav: encodeWav({ sampleRate: VOICE_RATE, channels: [samples] }),
    seconds: samples.length / VOICE_RATE,
    warnings: standInWarnings(units).map((warning) => `${name}: ${warning}`),
  }
}

/** Speaks every sentence with every voice, and stores the test whole or not at all. */
export async function createTest(project: Project, design: TestDesign, job: Job): Promise<ListeningTest> {
  project.refuseIfReadOnly()
  const folders = [...new Set(design.voices)]
  if (folders.length < 2) throw new UserError('A listening test needs two voices or more.')
  const names = new Map(listVoices(project).map(({ folder, name }) => [folder, name]))
  const speakers: Speaker[] = []
  const files: VoiceFile[] = []
  try {
    for (const folder of folders) {
      await checkpoint(job, { stage: 'Opening the voices', done: files.length, total: folders.length })
      const voice = new VoiceFile(folder)
      files.push(voice)
      speakers.push({ name: names.get(folder) ?? folder, voice, selector: selectorOf(voice) })
    }
    const { drawn, warnings } = await drawSentences(speakers, design, job)
    const stimuli: Stimulus[] = []
    for (const [sentence, { readings }] of drawn.entries()) {
      for (const [voice, speaker] of speakers.entries()) {
        await checkpoint(job, {
          stage: 'Speaking',
          done: stimuli.length,
          total: drawn.length * speakers.length,
        })
        const { warnings: standIns, ...sound } = speakStimulus(speaker, readings[voice]!)
        stimuli.push({ voice, sentence, ...sound })
        warnings.push(...standIns)
      }
    }
    const [voices, sentences] = [speakers.map(({ name }) => name), drawn.map(({ text }) => text)]
    const { name, kind } = design
    return storeTest(project, { name, kind, voices, sentences, warnings: [...new Set(warnings)] }, stimuli)
  } finally {
    for (const voice of files) voice[Symbol.dispose]()
  }
}
