import { z } from 'zod'
import { RESULT_TABLES, TEST_KINDS, TEST_LIMITS, type TestKind } from '../listening-test.ts'
import { nothing, whole } from './fields.ts'
import type { JobState } from './outputs.ts'
import { textSourceSchema } from './speak.ts'

const path = z.string().min(1)
const name = z.string().trim().min(1).max(TEST_LIMITS.nameLength)
const test = z.object({ testId: whole })
const trial = z.object({ listenerId: whole, position: whole })

const design = z.object({
  name,
  kind: z.enum(TEST_KINDS),
  /** Their folders. */
  voices: z.array(path).max(TEST_LIMITS.voices),
  /** Corpus sentences are spoken from their labels, with their own units barred. */
  source: z.union([textSourceSchema, z.literal('corpus')]),
  /** Of a source that has more, this many are drawn at random. */
  sentences: z.int().min(1).max(TEST_LIMITS.sentences),
})
export type TestDesign = z.infer<typeof design>

export const LISTENING_TEST_INPUTS = {
  'listening/list': nothing,
  'listening/create': design,
  'listening/delete': test,
  /** A name that has been here before goes on where it stopped. */
  'listening/join': test.extend({ name }),
  'listening/remove-listener': z.object({ listenerId: whole }),
  'listening/trial': trial,
  'listening/answer': trial.extend({ answer: whole }),
  'listening/results': test,
  'listening/stimulus': test.extend({ voice: whole, sentence: whole }),
  'listening/export': test.extend({ table: z.enum(RESULT_TABLES), file: path }),
}

export interface ListeningTest {
  id: number
  name: string
  kind: TestKind
  madeAt: string
  /** Their names. Elsewhere a voice or a sentence is an index into these. */
  voices: string[]
  sentences: string[]
  /** Of all the stimuli. */
  seconds: number
  warnings: string[]
  /** For each listener. */
  trials: number
  listeners: { id: number; name: string; answered: number }[]
}

/** All that a listener's page is told. It names no voice. */
export interface Sitting {
  listenerId: number
  name: string
  kind: TestKind
  /** One for each trial, in this listener's order. */
  answers: (number | null)[]
}

/** 95%. Null while the answers give no measure of their spread. */
export type Interval = [low: number, high: number] | null

export interface Mean {
  /** Null where `n` is 0. */
  mean: number | null
  interval: Interval
  n: number
}

/** Each sentence is one vote, for the voice that its listeners favoured. */
export interface SignTest {
  forFirst: number
  forSecond: number
  /** Two-sided. Null where no sentence has a winner. */
  p: number | null
}

export interface VoiceScores extends Mean {
  voice: string
  /** How often each score was given, from 1 to 5. */
  counts: number[]
  bySentence: (number | null)[]
}

interface Pair {
  first: string
  second: string
  signTest: SignTest
}

/** The first voice's score less the second's, from one listener for one sentence. */
export type ScoreDifference = Pair & Mean

export interface Votes {
  first: number
  neither: number
  second: number
}

/** `mean` is the first voice's share of the `n` answers that had a preference. */
export interface Preference extends Pair, Mean {
  votes: Votes
  bySentence: Votes[]
}

export type TestResults = { listeners: number; answers: number } & (
  | { kind: 'scores'; voices: VoiceScores[]; pairs: ScoreDifference[] }
  | { kind: 'preference'; pairs: Preference[] }
)

export interface ListeningTestOutputs {
  /** The newest first. */
  'listening/list': ListeningTest[]
  'listening/create': JobState<ListeningTest>
  'listening/delete': null
  'listening/join': Sitting
  'listening/remove-listener': null
  /** One stimulus to score, or two to choose between. */
  'listening/trial': { wavsBase64: string[] }
  'listening/answer': null
  'listening/results': TestResults
  'listening/stimulus': { wavBase64: string }
  'listening/export': { file: string }
}
