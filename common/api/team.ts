import { z } from 'zod'
import type { BreakLevel } from '../annotation.ts'
import { JOIN_SIDES, TOLERANCES_MS, type JoinSide, type ToleranceMs } from '../agreement.ts'
import type { ThresholdsMs } from '../thresholds.ts'
import { nothing, whole } from './fields.ts'
import type { JobState, Place } from './outputs.ts'

export const SIDES = ['ours', 'theirs'] as const
export type Side = (typeof SIDES)[number]

/** The places behind one figure of a comparison. */
const selection = z.discriminatedUnion('of', [
  z.object({
    of: z.literal('boundaries'),
    left: z.enum(JOIN_SIDES).optional(),
    right: z.enum(JOIN_SIDES).optional(),
    beyondMs: z.literal(TOLERANCES_MS).optional(),
    /** A bar of the histogram. */
    bin: whole.optional(),
  }),
  z.object({
    of: z.literal('breaks'),
    levels: z.tuple([whole, whole]).optional(),
    leastApart: whole.optional(),
  }),
  z.object({ of: z.literal(['unpairedBoundaries', 'unpairedPhones', 'substitutions']) }),
])
export type Selection = z.infer<typeof selection>

const path = z.string().min(1)

export const TEAM_INPUTS = {
  'team/authors': nothing,
  'team/export': z.object({ file: path, author: z.string().optional() }),
  'team/preview': z.object({ file: path }),
  'team/merge': z.object({
    file: path,
    fingerprint: z.string(),
    choices: z.array(z.tuple([z.string(), z.enum(SIDES)])),
  }),
  /** With no folder, against the labels as they were imported. */
  'team/compare': z.object({ folder: path.nullable() }),
  'team/findings': z.object({ comparisonId: z.string(), selection, count: whole }),
}

export interface CorrectionsReport {
  file: string
  authors: string[]
  utterances: number
  bytes: number
}

export type CorrectionKind =
  | 'boundary'
  | 'label'
  | 'break'
  | 'midPoint'
  | 'diphone'
  | 'ban'
  | 'closure'
  | 'note'
  | 'transcript'
  | 'flag'
  | 'status'
  | 'tier'

/** One copy's reading of a conflict. Its span is what is in dispute. */
export interface Version extends Place {
  authors: string[]
  /** The label, level or note. Empty where the dispute is about places, or where this copy has none. */
  value: string
  /** Its boundaries, marks or closures that are in dispute. */
  samples: number[]
  /** Where the machine had put the boundaries. */
  machineSamples: number[]
  /** The stretch to show and to play, and the labels in it. */
  window: { startSample: number; endSample: number }
  labels: { startSample: number; endSample: number; label: string }[]
}

export interface Conflict extends Record<Side, Version> {
  /** The same in every merge of one file into one state of the project. */
  id: string
  kind: CorrectionKind
  /** Empty for what lies on no tier. */
  tier: string
  /** Null while it is unresolved, and then ours stays. */
  resolution: Side | null
}

export interface MergeReport {
  authors: string[]
  exportedAt: string
  /** Of the file and the project, as they were when the merge was worked out. */
  fingerprint: string
  utterances: number
  changedUtterances: number
  taken: Partial<Record<CorrectionKind, number>>
  conflicts: Conflict[]
  /** Chosen diphones that no longer exist once both sides' labels are in. */
  lapsed: { utterance: string; time: number; diphone: string }[]
  missing: string[]
  otherAudio: string[]
}

/** Rates are fractions, and offsets are B less A, in seconds. They are null where there is nothing to count. */
export interface BoundaryAgreement extends Record<`within${ToleranceMs}ms`, number | null> {
  count: number
  meanAbsoluteOffset: number | null
  medianAbsoluteOffset: number | null
  meanSignedOffset: number | null
}

export interface BreakAgreement {
  count: number
  exact: number | null
  withinOne: number | null
  /** A's level picks the row, and B's the column. */
  confusion: number[][]
  /** Joins that are level 0 on both sides. They would only flatter the rates, and are left out. */
  insideWords: number
  thresholdsMs: { a: ThresholdsMs; b: ThresholdsMs }
}

export interface Agreement {
  a: string
  b: string
  utterances: number
  boundaries: BoundaryAgreement
  byJoin: (BoundaryAgreement & { left: JoinSide; right: JoinSide })[]
  histogram: { centreMs: number; count: number }[]
  breaks: BreakAgreement
  phones: { paired: number; substituted: number }
  unpaired: Record<'boundaries' | 'phones', { a: number; b: number }>
  onlyInA: string[]
  onlyInB: string[]
  skipped: { file: string; reason: string }[]
  warnings: string[]
}

/** A place behind a figure. Times are seconds. */
export interface Finding {
  stem: string
  start: number
  end: number
  /** The phone, or the two round the boundary, on each side. Empty on a side that lacks it. */
  a: string
  b: string
  offset?: number
  levels?: [a: BreakLevel, b: BreakLevel]
}

export interface TeamOutputs {
  'team/authors': string[]
  'team/export': JobState<CorrectionsReport>
  'team/preview': JobState<MergeReport>
  'team/merge': JobState<MergeReport>
  'team/compare': JobState<Agreement & { id: string }>
  /** The worst `count`, and how many there are. */
  'team/findings': { findings: Finding[]; total: number }
}
