// A picture of each channel of a recording, by which a person tells the speech from Lx.
import { basename } from 'node:path'
import type { ChannelPicture, ChannelSurvey } from '../../common/api/recordings.ts'
import { withoutDrift } from '../../common/drift.ts'
import { UserError } from '../../common/errors.ts'
import { amplitudeOf, peaksOf } from '../../common/peaks.ts'
import { readLxFile } from '../audio/lx-file.ts'
import { readAudio } from '../audio/read-audio.ts'
import { recordingsLike } from '../corpus/channel-choice.ts'
import type { Project } from '../corpus/project.ts'
import { locateFile, storedRecording, type Recording } from '../corpus/recordings.ts'
import { utteranceExtent } from '../corpus/utterances.ts'
import { inWorker } from '../jobs/pool.ts'
import { dotProduct } from '../signal/dot-product.ts'
import { LX_DETECTION_SECONDS, proposeLxChannel } from '../signal/lx-channel.ts'

const COLUMNS = 320
const CLOSE_UP_SECONDS = 0.03

export async function surveyChannels(project: Project, id: number): Promise<ChannelSurvey> {
  const stored = storedRecording(project, id).recording
  const [{ speechChannel, lxChannel }, { sampleRate }] = [stored, utteranceExtent(project, id)]
  const recording = await locateFile(project, stored)
  // A lost Lx file must not stand in the way of choosing to do without it.
  let problem: string | undefined
  recording.lxFile &&= await locateFile(project, recording.lxFile).catch((error: unknown) => {
    if (!(error instanceof UserError)) throw error
    problem = error.message
    return null
  })

  const survey = await inWorker(pictureChannels, { recording, sampleRate })
  if (stored.lxFile) {
    const picture = survey.channels[stored.channelCount] ?? {
      outline: [],
      closeUp: [],
      amplitude: 0,
      problem,
    }
    survey.channels[stored.channelCount] = { ...picture, lxFileName: basename(stored.lxFile.path) }
  }
  return { ...survey, speechChannel, lxChannel, alikeCount: recordingsLike(project, stored).length }
}

/** Worker task. */
export async function pictureChannels({
  recording,
  sampleRate,
}: {
  recording: Recording
  sampleRate: number
}) {
  const { channels } = await readAudio(recording, {
    startSample: 0,
    endSample: LX_DETECTION_SECONDS * sampleRate,
  })
  const { length } = channels[0]!
  if (recording.lxFile)
    channels.push(await readLxFile(recording.lxFile, { startSample: 0, endSample: length }, sampleRate))

  const steady = channels.map((samples) => withoutDrift(samples, sampleRate))
  const closeUpSamples = Math.min(length, Math.round(CLOSE_UP_SECONDS * sampleRate))
  const closeUpStart = loudestFrame(steady, closeUpSamples)
  return {
    channels: steady.map((samples, channel): ChannelPicture => ({
      lxFileName: null,
      outline: [...peaksOf(samples, 0, length, COLUMNS)],
      closeUp: [...peaksOf(samples, closeUpStart, closeUpSamples - 1, COLUMNS)],
      amplitude: amplitudeOf(channels[channel]!),
    })),
    outlineSeconds: length / sampleRate,
    closeUpStartSeconds: closeUpStart / sampleRate,
    closeUpSeconds: closeUpSamples / sampleRate,
    proposedLx: proposeLxChannel(channels, sampleRate),
  }
}

/** Its first sample. Each channel has the same say, however faint, so the frame is one of voicing. */
function loudestFrame(channels: Float32Array[], frameSamples: number): number {
  const scores = new Float32Array(Math.floor(channels[0]!.length / frameSamples))
  for (const samples of channels) {
    const levels = scores.map((_, frame) =>
      Math.sqrt(dotProduct(samples, frame * frameSamples, samples, frame * frameSamples, frameSamples)),
    )
    const highest = Math.max(...levels) || 1
    levels.forEach((level, frame) => (scores[frame]! += Math.sqrt(level / highest)))
  }
  return scores.indexOf(Math.max(...scores)) * frameSamples
}
