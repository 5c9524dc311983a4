// The diphone catalogue of Chung, Huckvale and Kim, in kr1's symbols.
import { isPause } from './phone-set.ts'

export interface Diphone {
  left: string
  right: string
}

export interface CatalogueDiphone extends Diphone {
  /** From 1 to 12, as in the paper's Table 2. */
  group: number
}

/** No symbol has a space in it. */
export const diphoneKey = ({ left, right }: Diphone): string => `${left} ${right}`

/** Group 1 is first. The paper gives the sizes of all, but only some follow from their names alone. */
export const CATALOGUE_GROUPS = [
  { name: 'Onset + vowel', isReconstructed: true },
  { name: 'Vowel + vowel', isReconstructed: false },
  { name: 'Vowel + coda', isReconstructed: false },
  { name: 'Vowel + pause', isReconstructed: false },
  { name: 'Coda + onset', isReconstructed: true },
  { name: 'Vowel + onset', isReconstructed: true },
  { name: 'Coda + pause', isReconstructed: false },
  { name: 'Pause + onset', isReconstructed: true },
  { name: 'Pause + vowel', isReconstructed: false },
  { name: 'g d b j l + vowel', isReconstructed: true },
  { name: 'Coda + vowel', isReconstructed: true },
  { name: 'Pause + pause', isReconstructed: false },
] as const

/** Why no spelling gives a diphone. The articles are those of the Standard Pronunciation Rules. */
export const UNSPELLABLE_REASONS = {
  eui: 'ㅢ is said ㅣ after a written consonant (article 5), and no coda carries over as this one.',
  yeo: 'ㅕ is said ㅓ after ㅈ, ㅉ and ㅊ (article 5).',
  tensing: 'A lax consonant is tense after a stop (article 23).',
  nasalisation: 'A stop is nasal before ㄴ and ㅁ (article 18).',
  aspiration: 'A stop and ㅎ merge into one aspirated stop (article 12).',
  r: 'After a coda, ㄹ is said ㄴ, or the two are said ㄹㄹ (articles 19 and 20).',
  lateralisation: 'ㄴ is said ㄹ after ㄹ (article 20).',
} as const
export type UnspellableReason = keyof typeof UNSPELLABLE_REASONS

/** How a project's catalogue differs from the default at one diphone. */
export interface CatalogueEdit extends Diphone {
  /** Empty for none. Null takes the diphone out. */
  prompt: string | null
}

export interface CatalogueEntry extends CatalogueDiphone {
  /** Empty where there is none. */
  prompt: string
  /** Null for a diphone that the default lacks. */
  defaultPrompt: string | null
  /** Why there is no prompt, where the rules are the cause. */
  unspellable: UnspellableReason | null
  /** Its edited prompt is said without it. */
  isFaulty: boolean
  /** As the project's labels write it. */
  labels: Diphone
  /** How many the corpus has. */
  instances: number
}

/** Two pauses need no recording: every voice is given a silent `_ _`. */
export const isSilent = ({ left, right }: Diphone): boolean => isPause(left) && isPause(right)

export const isMissing = (entry: CatalogueEntry): boolean => entry.instances === 0 && !isSilent(entry)

export interface CatalogueTally {
  diphones: number
  inCorpus: number
  /** Missing, with a prompt and without one. */
  toRecord: number
  unprompted: number
}

export function tallyOf(entries: CatalogueEntry[]): CatalogueTally {
  const missing = entries.filter(isMissing)
  const toRecord = missing.filter(({ prompt }) => prompt).length
  return {
    diphones: entries.length,
    inCorpus: entries.length - missing.length,
    toRecord,
    unprompted: missing.length - toRecord,
  }
}

export const groupTallies = (entries: CatalogueEntry[]) =>
  CATALOGUE_GROUPS.map((described, index) => ({
    group: index + 1,
    ...described,
    ...tallyOf(entries.filter(({ group }) => group === index + 1)),
  }))
