import type { Span } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording } from '../corpus/recordings.ts'
import { utteranceExtent } from '../corpus/utterances.ts'
import type { Excerpt } from './measure-contours.ts'

const MAX_SECONDS = 300

/** Cuts a span to its recording, and refuses one that is backwards, outside it or too long to analyse at once. */
export async function locateExcerpt(project: Project, id: number, span: Span): Promise<Excerpt> {
  const recording = await locateRecording(project, id)
  const { sampleRate, sampleCount } = utteranceExtent(project, id)
  const { startSample } = span
  const endSample = Math.min(span.endSample, sampleCount)
  if (startSample > endSample) {
    throw new UserError(
      `Samples ${startSample} to ${span.endSample} are not a stretch of this recording, which has ${sampleCount}.`,
    )
  }
  if (endSample - startSample > MAX_SECONDS * sampleRate)
    throw new UserError(`At most ${MAX_SECONDS} s can be analysed at once. Ask for a shorter stretch.`)
  return { recording, sampleRate, sampleCount, startSample, endSample }
}
