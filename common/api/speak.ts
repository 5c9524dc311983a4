import { z } from 'zod'
import type { AudioFormat } from '../audio-format.ts'
import type { PruningMethod } from '../pruning.ts'
import { JOIN_FEATURES, MAX_WEIGHT, type JoinFeature, type Match } from '../selection.ts'
import { nothing, whole } from './fields.ts'
import type { JobState } from './outputs.ts'

const path = z.string().min(1)

export const selectionSchema = z.object({
  weights: z.record(z.enum(JOIN_FEATURES), z.number().min(0).max(MAX_WEIGHT)),
  joinThreshold: z.number().positive(),
})

/** Names a unit in a way that outlasts a rebuild, unless phones were added or removed before it. */
const unitKey = z.object({ stem: z.string(), position: whole })
export type UnitKey = z.infer<typeof unitKey>

const prompt = z.union([
  /** Korean text (or phones, if a line is mostly the voice's symbols), phones, or the content of a `.pho` file. */
  z.object({ kind: z.enum(['text', 'phones', 'pho']), text: z.string() }),
  /** A sentence of the voice's corpus, from its own labels. */
  z.object({ kind: z.literal('utterance'), stem: z.string(), barsOwnUnits: z.boolean() }),
])
export type Prompt = z.infer<typeof prompt>

const speech = z.object({
  voice: path,
  prompt,
  selection: selectionSchema.optional(),
  /** A `.pho`'s pitch and durations are imposed by TD-PSOLA. */
  imposes: z.boolean().optional(),
  /** Units that a person put in place of the search's, by the index of the phone. One that cannot stand there is ignored. */
  pins: z.array(unitKey.extend({ index: whole })).optional(),
})
export type SpeechRequest = z.infer<typeof speech>

/** Lines of Korean text or of phone strings, typed or in a file. */
export const textSourceSchema = z.union([z.object({ text: z.string() }), z.object({ file: path })])
export type TextSource = z.infer<typeof textSourceSchema>

export const SPEAK_INPUTS = {
  'voices/list': nothing,
  'voices/add': z.object({ folder: path }),
  /** Takes it off the list. Its files stay. */
  'voices/forget': z.object({ folder: path }),
  /** Bans a unit in the project, or lifts its ban. Voices follow at their next build. `phone` must still be there. */
  'units/ban': unitKey.extend({ phone: z.string(), isBanned: z.boolean() }),
  'speak/say': speech,
  'speak/candidates': speech.extend({ index: whole }),
  'speak/save': speech.extend({ file: path }),
  /** A `.pho` or a text in any encoding. A browser tells no path of a dropped file. */
  'speak/read': z.union([z.object({ file: path }), z.object({ bytesBase64: z.base64() })]),
  'speak/phones': z.object({ voice: path }),
  'speak/utterances': z.object({ voice: path }),
  'speak/coverage': z.object({ voice: path, source: textSourceSchema }),
  /** All the missing triphones of the last coverage, which `jobId` measured, as CSV. */
  'speak/export-missing': z.object({ jobId: whole, file: path }),
}

export interface VoiceInfo {
  folder: string
  name: string
  /** It is the project's last build, which a rebuild renews. */
  isBuilt: boolean
  /** Why it cannot be used. `facts` is then absent. */
  problem?: string
  facts?: {
    units: number
    bytes: number
    /** Tells one build in this folder from the next. */
    modifiedMs: number
    format: AudioFormat
    phoneSet: string
    /** It can be given Korean text. */
    readsKorean: boolean
    pruned?: { method: PruningMethod; rate: number }
  }
}

/** Times are seconds. */
export interface VoiceUnit extends UnitKey {
  name: string
  phone: string
  /** In its recording. */
  recordedStart: number
  recordedEnd: number
  /** 0 where it is unvoiced. */
  pitchHz: number
  isBanned: boolean
  match: Match
}

export interface SpokenJoin {
  cost: number
  /** Each feature's share of the cost. They sum to it. */
  parts: Record<JoinFeature, number>
  /** The two units were neighbours in a recording. */
  isNatural: boolean
  isOverThreshold: boolean
}

export interface SpokenUnit extends VoiceUnit {
  /** The name of the triphone that was asked for. */
  wanted: string
  wantedPhone: string
  /** The word that this unit begins. */
  word?: string
  /** In the speech. */
  start: number
  end: number
  /** With the unit before. There is none at the start, or across a pause. */
  join: SpokenJoin | null
  candidates: number
  isPinned: boolean
}

export interface Speech {
  seconds: number
  sampleRate: number
  units: SpokenUnit[]
  warnings: string[]
}

export interface Candidate extends VoiceUnit {
  /** The costs of its joins with the units that are now on either side, or null where there is no join. */
  costBefore: number | null
  costAfter: number | null
  isChosen: boolean
}

export interface MissingTriphone {
  name: string
  count: number
  /** The best that the voice has for it, or `lacking` if it has no such phone. */
  match: Exclude<Match, 'exact'> | 'lacking'
  /** The word that has it, or else the phones around it, in `sentence`. */
  example: string
  /** The shortest that has it, and where among its phones. */
  sentence: string
  index: number
}

export interface Coverage {
  sentences: number
  /** The text's phones, and its distinct triphones, by how well the voice matches them. */
  phones: Record<Match | 'lacking', number>
  triphones: Record<Match | 'lacking', number>
  /** The most frequent first. */
  missing: MissingTriphone[]
  lackingPhones: string[]
  warnings: string[]
}

export interface SpeakOutputs {
  /** The project's own voice first, then those that were pruned from it or added. */
  'voices/list': VoiceInfo[]
  'voices/add': VoiceInfo[]
  'voices/forget': VoiceInfo[]
  'units/ban': null
  'speak/say': Speech & { wavBase64: string }
  /** By their match, and then the cheapest first. The banned ones come last, so that a ban can be lifted. */
  'speak/candidates': { total: number; candidates: Candidate[] }
  /** With a number added, if the name was taken. */
  'speak/save': { file: string }
  'speak/read': { text: string }
  'speak/phones': string[]
  'speak/utterances': { stem: string; text: string }[]
  /** With the commonest of the missing triphones only. */
  'speak/coverage': JobState<Coverage>
  'speak/export-missing': { file: string }
}
