// Knowing the speaker's range keeps the pitch tracker from octave errors, and from hearing a voice in a hiss.
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording, readSpeech, soundKeyOf, type Recording } from '../corpus/recordings.ts'
import { digestOf } from '../files/digest.ts'
import { quietJob, type Job } from '../jobs/job.ts'
import { mapInWorkers } from '../jobs/pool.ts'
import { speakerPitchRange, trackPitch, type PitchRange } from '../signal/pitch.ts'

const SURVEYED = { utterances: 16, seconds: 30 }

interface Surveyed {
  recording: Recording
  sampleRate: number
}

/** Worker task: the voiced frames of a recording. One that cannot be read has none, and is reported when it is used. */
export async function surveyPitch({ recording, sampleRate }: Surveyed): Promise<Float32Array> {
  const span = { startSample: 0, endSample: SURVEYED.seconds * sampleRate }
  const speech = await readSpeech(recording, span).catch(() => undefined)
  return speech ? trackPitch(speech, sampleRate).hz.filter((hz) => hz > 0) : new Float32Array()
}

export async function surveyPitchRange(project: Project, job: Job): Promise<PitchRange> {
  return speakerPitchRange(await surveyVoicedHz(project, job))
}

/** Recordings spread evenly over the corpus. */
async function surveyedIn(project: Project): Promise<Surveyed[]> {
  const rows = project.all<{ id: number; sampleRate: number }>(
    'SELECT id, sample_rate AS sampleRate FROM utterances ORDER BY stem',
  )
  const stride = Math.ceil(rows.length / SURVEYED.utterances)
  const surveyed: Surveyed[] = []
  for (const { id, sampleRate } of rows.filter((_, position) => position % stride === 0)) {
    try {
      surveyed.push({ recording: await locateRecording(project, id), sampleRate })
    } catch (error) {
      if (!(error instanceof UserError)) throw error
    }
  }
  return surveyed
}

/** Changes whenever a survey would hear other sound. */
export async function surveyKeyOf(project: Project): Promise<string> {
  return digestOf((await surveyedIn(project)).map(({ recording }) => soundKeyOf(recording)))
}

export async function surveyVoicedHz(project: Project, job: Job): Promise<number[]> {
  const surveyed = await surveyedIn(project)
  const voicedHz: number[][] = []
  for await (const frames of mapInWorkers(surveyPitch, surveyed, job)) {
    voicedHz.push([...frames])
    job.report({ stage: "Finding the speaker's pitch range", done: voicedHz.length, total: surveyed.length })
  }
  return voicedHz.flat()
}

const known = new WeakMap<Project, { key: string; range: Promise<PitchRange> }>()

/** For the editor, which asks all the time. It is surveyed again when recordings are added, relinked or given another channel. */
export function knownPitchRange(project: Project): Promise<PitchRange> {
  const { key } = project.one<{ key: string }>(
    `SELECT json_array(count(*), total(utterance_id * speech_channel), total(length(path))) AS key FROM recordings`,
  )!
  if (known.get(project)?.key !== key) {
    const range = surveyPitchRange(project, quietJob)
    known.set(project, { key, range })
    range.catch(() => known.delete(project))
  }
  return known.get(project)!.range
}
