import { OUTLINE_STEP_SAMPLES, peaksOf } from '../../common/peaks.ts'
import { cachedBytes } from '../corpus/cache.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording, readSpeech, type Recording } from '../corpus/recordings.ts'
import { utteranceExtent } from '../corpus/utterances.ts'
import { inWorker } from '../jobs/pool.ts'

/** A little at a time, so that a long recording takes no memory and the editor's other analyses get their turn. */
const CHUNK_STEPS = 8192

/** Worker task. */
export async function outlineChunk({
  recording,
  firstStep,
  steps,
}: {
  recording: Recording
  firstStep: number
  steps: number
}): Promise<Float32Array> {
  const [startSample, length] = [firstStep * OUTLINE_STEP_SAMPLES, steps * OUTLINE_STEP_SAMPLES]
  const speech = await readSpeech(recording, { startSample, endSample: startSample + length })
  return peaksOf(speech, 0, length, steps)
}

/** The speech of a whole recording in outline, as Float32 lows and highs, for views too long to draw from the samples. */
export async function outlineOf(project: Project, id: number): Promise<Uint8Array<ArrayBuffer>> {
  const recording = await locateRecording(project, id)
  const allSteps = Math.ceil(utteranceExtent(project, id).sampleCount / OUTLINE_STEP_SAMPLES)
  const name = `${recording.sha256}-${recording.speechChannel}.outline`
  return cachedBytes(project, name, 2 * allSteps * Float32Array.BYTES_PER_ELEMENT, async () => {
    const outline = new Float32Array(2 * allSteps)
    for (let firstStep = 0; firstStep < allSteps; firstStep += CHUNK_STEPS) {
      const steps = Math.min(CHUNK_STEPS, allSteps - firstStep)
      outline.set(await inWorker(outlineChunk, { recording, firstStep, steps }), 2 * firstStep)
    }
    return new Uint8Array(outline.buffer)
  })
}
