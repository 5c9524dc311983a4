import type { Span } from '../../common/annotation.ts'
import type { GlottalTrack } from '../../common/api/glottis.ts'
import { UserError } from '../../common/errors.ts'
import { roundTo } from '../../common/numbers.ts'
import { msToSamples } from '../../common/time.ts'
import type { Project } from '../corpus/project.ts'
import { locateRecording, readChannels } from '../corpus/recordings.ts'
import { inWorker } from '../jobs/pool.ts'
import { placePitchMarks } from '../signal/pitch-marks.ts'
import { trackPitch } from '../signal/pitch.ts'
import { glottalSourceOf, type GlottalSource } from './glottal-source.ts'

const MAX_STRETCH_SECONDS = 120
const MARGIN_FRAMES = 200

export async function glottalTrackOf(project: Project, id: number, asked: Span): Promise<GlottalTrack> {
  const source = glottalSourceOf(project, id, await locateRecording(project, id))
  const span = { startSample: asked.startSample, endSample: Math.min(asked.endSample, source.sampleCount) }
  if (span.endSample <= span.startSample) {
    throw new UserError(
      `Samples ${asked.startSample} to ${asked.endSample} are no stretch of a recording of ${source.sampleCount}.`,
    )
  }
  if (span.endSample - span.startSample > MAX_STRETCH_SECONDS * source.sampleRate) {
    throw new UserError(`Closures are found in at most ${MAX_STRETCH_SECONDS} seconds at a time.`)
  }
  return inWorker(trackGlottis, { source, span })
}

/** Worker task. */
export async function trackGlottis({ source, span }: { source: GlottalSource; span: Span }) {
  const { recording, sampleRate } = source
  const stepSamples = msToSamples(5, sampleRate)
  const [first, end] = [span.startSample, span.endSample].map((sample) => Math.ceil(sample / stepSamples))
  const from = Math.max(0, first! - MARGIN_FRAMES)
  const [speech] = await readChannels(recording, {
    startSample: from * stepSamples,
    endSample: (end! + MARGIN_FRAMES) * stepSamples,
  })
  const track = trackPitch(speech!, sampleRate)
  return {
    firstSample: first! * stepSamples,
    stepSamples,
    pitchHz: Array.from(track.hz.subarray(first! - from, end! - from), (hz) => roundTo(hz, 1)),
    closureSamples: Array.from(
      placePitchMarks(speech!, sampleRate, track),
      (mark) => mark + from * stepSamples,
    ).filter((mark) => mark >= span.startSample && mark < span.endSample),
    lx: null,
  }
}
