import { convertSample } from '../../common/time.ts'
import { cutDiphone, type DiphoneCut } from '../diphones/cut-diphone.ts'
import { lengthLimitsOf } from '../diphones/voice-period.ts'
import { KR1_RATE } from '../labels/kr1-writer.ts'
import { pitchAt, type PitchRange } from '../signal/pitch.ts'
import { decodeSource, type Source } from '../voice/analyse-utterance.ts'
import { voicingOfUtterance } from '../voice/voicing-of-utterance.ts'
import { frameDiphone, type DiphoneSounds, type FramedDiphone } from './frames.ts'

export interface FramingRequest extends Source {
  pitchRange: PitchRange
  periodSamples: number
  cuts: (DiphoneCut & DiphoneSounds)[]
}

/** Worker task: the chosen diphones of one recording, with the pitch of its Lx and its corrected closures. */
export async function frameCuts(
  request: FramingRequest,
): Promise<{ diphone: FramedDiphone; faults: string[] }[]> {
  const { annotation, corrections, pitchRange, periodSamples } = request
  const decoded = await decodeSource(request)
  const { track } = await voicingOfUtterance(decoded, corrections, pitchRange)
  return request.cuts.map(({ leftSound, rightSound, ...cut }) => {
    const { clip, row, faults } = cutDiphone(
      decoded.speech,
      cut,
      annotation.sampleRate,
      lengthLimitsOf(periodSamples),
    )
    const clipStart = convertSample(cut.boundarySample, annotation.sampleRate, KR1_RATE) - row.boundarySample
    const hzAt = (sample: number) => pitchAt(track, clipStart + sample)
    return { diphone: frameDiphone(clip, row, { leftSound, rightSound }, hzAt, periodSamples), faults }
  })
}
