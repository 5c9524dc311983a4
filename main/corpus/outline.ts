import { OUTLINE_STEP_SAMPLES, peaksOf } from '../../common/peaks.ts'
import { secondsToSample } from '../../common/time.ts'
import type { Project } from './project.ts'
import { locateRecording, readChannels } from './recordings.ts'
import { utteranceRow } from './utterances.ts'

/** Read a little at a time, a long recording takes no memory and holds up no other request. */
const CHUNK_STEPS = 4096

/** The speech of a whole recording, in outline, for views too long to draw from the samples. */
export async function outlineOf(project: Project, id: number): Promise<Float32Array> {
  const recording = await locateRecording(project, id)
  const { seconds, sampleRate } = utteranceRow(project, id)
  const sampleCount = secondsToSample(seconds, sampleRate)
  const steps = Math.ceil(sampleCount / OUTLINE_STEP_SAMPLES)
  const outline = new Float32Array(2 * steps)
  for (let step = 0; step < steps; step += CHUNK_STEPS) {
    const columns = Math.min(CHUNK_STEPS, steps - step)
    const [startSample, length] = [step * OUTLINE_STEP_SAMPLES, columns * OUTLINE_STEP_SAMPLES]
    const endSample = Math.min(sampleCount, startSample + length)
    const [speech] = await readChannels(recording, { startSample, endSample })
    outline.set(peaksOf(speech!, 0, length, columns), 2 * step)
  }
  return outline
}
