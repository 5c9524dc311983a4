import { z } from 'zod'
import { nothing, whole } from './fields.ts'
import type { JobState } from './outputs.ts'

/** Channels count from 0. An Lx file counts as the channel after the recording's last. */
const channelChoiceSchema = z.object({ speechChannel: whole, lxChannel: whole.nullable() })
export type ChannelChoice = z.infer<typeof channelChoiceSchema>

export const RECORDING_INPUTS = {
  'recordings/channels': z.object({ id: whole }),
  'recordings/set-channels': channelChoiceSchema.extend({
    id: whole,
    /** `alike` is every recording with as many channels. */
    scope: z.enum(['utterance', 'alike']),
  }),
  'recordings/lost': nothing,
  'recordings/relink': z.object({ paths: z.array(z.string().min(1)).min(1) }),
}

export interface ChannelPicture {
  /** The name of an Lx file, or null for a channel of the recording itself. */
  lxFileName: string | null
  /** A low and a high for each column: of the first minute, and of a few cycles where it is loudest. */
  outline: number[]
  closeUp: number[]
  /** The peak, from 0 to 1. */
  amplitude: number
  /** Why there is no picture. */
  problem?: string
}

export interface ChannelSurvey extends ChannelChoice {
  channels: ChannelPicture[]
  outlineSeconds: number
  closeUpStartSeconds: number
  closeUpSeconds: number
  /** The channel that looks like Lx. */
  proposedLx: number | null
  /** The recordings with as many channels, this one among them. */
  alikeCount: number
}

export type FileFault = 'missing' | 'changed'

export interface LostFile {
  id: number
  utterance: string
  file: string
  fault: FileFault
}

export interface RelinkReport {
  relinked: { utterance: string; file: string }[]
  lost: LostFile[]
  warnings: string[]
}

export interface RecordingOutputs {
  'recordings/channels': ChannelSurvey
  'recordings/set-channels': { changed: number }
  'recordings/lost': LostFile[]
  'recordings/relink': JobState<RelinkReport>
}
