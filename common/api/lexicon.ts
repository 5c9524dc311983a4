import { z } from 'zod'
import type { LexiconEntry } from '../lexicon.ts'
import type { Syllable } from '../pronunciation.ts'
import { label, nothing, whole } from './fields.ts'
import type { JobState } from './outputs.ts'

export const LEXICON_FORMATS = ['tsv', 'xml'] as const
export type LexiconFormat = (typeof LEXICON_FORMATS)[number]

const MAX_PAGE_ENTRIES = 1000

const file = z.string().min(1)
const draft = z.object({ spelling: label, pronunciations: z.array(label) })

export const LEXICON_INPUTS = {
  'lexicon/state': nothing,
  'lexicon/list': z.object({ query: label, offset: whole, count: whole.max(MAX_PAGE_ENTRIES) }),
  /** The entry that says a word of a text, or the spelling that a new one should have. */
  'lexicon/find': z.object({ word: label }),
  'lexicon/preview': draft,
  /** `replaced` is the spelling that the entry had. */
  'lexicon/save': draft.extend({ replaced: label.optional() }),
  'lexicon/delete': z.object({ spelling: label }),
  'lexicon/missing': nothing,
  'lexicon/try': z.object({ text: label }),
  'lexicon/import': z.object({ file }),
  'lexicon/export': z.object({ file, format: z.enum(LEXICON_FORMATS), withCorpus: z.boolean() }),
}

export interface LexiconState {
  /** The entries in Hangul, and those in phones. */
  exceptions: number
  words: number
  /** The Korean set that the rules write, or null where they are not in use. */
  symbols: string | null
  warnings: string[]
}

export interface EntryPage {
  /** How many entries match. */
  total: number
  entries: LexiconEntry[]
}

export interface SaidWord {
  spelling: string
  /** None if nothing can say it. */
  syllables: Syllable[]
  source: 'rules' | 'lexicon' | 'unknown'
}

export interface EntryPreview {
  /** What the Korean rules would say without an entry. Empty where they do not apply. */
  byRules: Syllable[]
  /** One for each pronunciation. */
  byEntry: Syllable[][]
  /** Its phones that the project's phone set lacks. */
  strangers: string[]
}

export interface TriedText {
  words: SaidWord[]
  /** The words in letters or digits that were spelt out in Hangul. */
  speltOut: string[]
  unread: string[]
  /** As the rules were given it. Null if the text was not read as Korean. */
  normalised: string | null
}

export interface MissingWord {
  word: string
  /** An unknown word keeps its utterance from being aligned. Unread signs are passed over. */
  cause: 'unknown' | 'unread'
  count: number
  /** The first few that have it. */
  utterances: { id: number; stem: string }[]
}

export interface DictionaryReport {
  file: string
  added: number
  changed: number
  unchanged: number
  /** How many lines were left out. The warnings name the first few. */
  skippedLines: number
  warnings: string[]
}

export interface LexiconExportReport {
  file: string
  words: number
  warnings: string[]
}

export interface LexiconOutputs {
  'lexicon/state': LexiconState
  'lexicon/list': EntryPage
  'lexicon/find': { spelling: string; entry: LexiconEntry | null }
  'lexicon/preview': EntryPreview
  'lexicon/save': LexiconEntry
  'lexicon/delete': null
  'lexicon/missing': MissingWord[]
  'lexicon/try': TriedText
  'lexicon/import': JobState<DictionaryReport>
  'lexicon/export': JobState<LexiconExportReport>
}
