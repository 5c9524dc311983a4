import { z } from 'zod'
import { PHO_SYMBOLS, PLAYERS } from './export-formats.ts'
import { nothing, whole } from './fields.ts'
import type { MbrolaReport } from './mbrola.ts'
import type { JobState } from './outputs.ts'

const path = z.string().min(1)

export const phoOptions = z.object({ symbols: z.enum(PHO_SYMBOLS).optional(), voice: path.optional() })
export type PhoOptions = z.infer<typeof phoOptions>

export type Player = (typeof PLAYERS)[number]

const copyRequest = z.object({ id: whole, voice: path, player: z.enum(PLAYERS).optional() })
export type CopyRequest = z.infer<typeof copyRequest>

export const COPYING_INPUTS = {
  'mbrola/write': z.object({ file: path }),
  'mbrola/state': nothing,
  'mbrola/describe': z.object({ file: path }),
  'copy/make': copyRequest,
  'copy/save': copyRequest.extend({ file: path, format: z.enum(['pho', 'wav']) }),
}

export interface MissingDiphone {
  left: string
  right: string
  count: number
  /** `time` is where the two phones meet, in seconds. */
  places: { utterance: string; time: number }[]
}

/** How a corpus's `.pho` files fit a voice. */
export interface PhoCheck {
  /** Null for a corpus that is not Korean. */
  symbols: string | null
  /** The files that need no diphone which the voice lacks. */
  playable: number
  /** The voiced onsets that were written as plain ones. */
  fallbacks: number
  missing: MissingDiphone[]
}

export interface WrittenMbrola extends MbrolaReport {
  finishedAt: string
  /** Whether the project has changed since. */
  isStale: boolean
}

export interface VoiceFileFacts {
  diphones: number
  sampleRate: number
  pitchHz: number
  notes: string[]
}

export interface CopiedPhone {
  /** As the corpus has it. */
  label: string
  /** As the voice was asked for it. */
  symbol: string
  start: number
  end: number
  isFallback: boolean
  /** How the voice has the diphone that leads into it. */
  entry: 'recorded' | 'borrowed' | 'missing'
}

export interface HeardSound {
  wavBase64: string
  /** One for each `pitchStep`, and 0 where it is unvoiced. */
  hz: number[]
}

/** An utterance, and the voice's copy of it. Times are in seconds. */
export interface Copy {
  player: Player
  recording: HeardSound
  copy: HeardSound
  pitchStep: number
  /** The `.pho`'s. */
  points: { time: number; hz: number }[]
  /** They end on a pause, which may be the one of no length that MBROLA adds. */
  phones: CopiedPhone[]
  voice: VoiceFileFacts
}

export interface CopyingOutputs {
  'mbrola/write': JobState<MbrolaReport>
  /** `last` is the voice that the studio last wrote, while its file is there. */
  'mbrola/state': { last: WrittenMbrola | null; proposedFile: string; hasMbrola: boolean }
  'mbrola/describe': VoiceFileFacts
  'copy/make': Copy
  'copy/save': { file: string }
}
