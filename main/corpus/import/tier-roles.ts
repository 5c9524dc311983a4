import type { TierChoices, TierRole } from '../../../common/api/import.ts'
import { guessTierName, WORD_FILE } from '../../labels/tier-names.ts'
import type { LabelTier } from '../../labels/types.ts'

/** To a phonetician these are phones, and to a speech recogniser sentences. */
const SEGMENTS = /^(segments?|segs?)$/
// In order of preference. The speaker may be named too: "anna - phones" in MFA, "phones@anna" in ELAN.
const PHONE_NAMES = [
  /^phones?$/,
  /^phonetic$/,
  /^(phonemes?|phon|phn|mau|음소)$/,
  SEGMENTS,
  /\bphones?$|^phones?@/,
  /^phonalign$/,
]
const WORD_NAMES = [/^words$/, /^(word|wrd|ort|ort-mau|어절|단어)$/, /\bwords?$|^words?@/, /^tokensalign$/]
const OTHER_NAMES = /^(tones?|breaks?|misc|syl(lables?)?|음절)$/

export interface Roles extends Partial<Record<TierRole, LabelTier>> {
  /** All but the phones and the words. */
  others: LabelTier[]
  notes: string[]
}

/** What a tier would be called for its labels alone. */
const contentOf = ({ items }: LabelTier) =>
  guessTierName(
    items.map(({ label }) => label),
    '',
  )
const holdsWords = (tier: LabelTier) => contentOf(tier) === 'words'
const nameOf = ({ name }: LabelTier) => name.trim().toLowerCase()

const isEmpty = ({ items }: LabelTier) => items.every(({ label }) => label.trim() === '')
const isMisnamed = (tier: LabelTier) => SEGMENTS.test(nameOf(tier)) && contentOf(tier) !== 'phones'

/** A tier that was made and never filled gives way to one with labels. */
function named(tiers: LabelTier[], patterns: RegExp[]): LabelTier | undefined {
  const matches = patterns.flatMap((pattern) => tiers.filter((tier) => pattern.test(nameOf(tier))))
  return matches.find((tier) => !isEmpty(tier) && !isMisnamed(tier)) ?? matches.find(isEmpty)
}

/** A person's choice first, then the tiers' names, then what they hold. */
export function assignRoles(tiers: LabelTier[], file: string, choices: TierChoices = {}): Roles {
  const notes: string[] = []
  const chosen = chosenTiers(tiers, choices, notes)
  const free = tiers.filter((tier) => tier.kind === 'interval' && ![...chosen.values()].includes(tier))
  const findWords = () => (tiers.length === 1 ? soleWords(free[0], file, notes) : namedWords(free))

  const words = chosen.has('words') ? chosen.get('words') : findWords()
  const rest = free.filter((tier) => tier !== words)
  const phones = chosen.has('phones')
    ? chosen.get('phones')
    : (named(rest, PHONE_NAMES) ?? finestPhones(rest, words, notes))
  const breaks = chosen.has('breaks') ? chosen.get('breaks') : tiers.find(isBreakTier)
  return { phones, words, breaks, others: tiers.filter((tier) => tier !== phones && tier !== words), notes }
}

const isBreakTier = ({ name, kind, items }: LabelTier) =>
  name === 'breaks' && kind === 'point' && items.every(({ label }) => /^[0-4]!?$/.test(label))

/** A role that is to stay empty is there with no tier. */
function chosenTiers(tiers: LabelTier[], choices: TierChoices, notes: string[]) {
  const chosen = new Map<TierRole, LabelTier | undefined>()
  for (const [role, choice] of Object.entries(choices) as [TierRole, string | number][]) {
    if (choice === 'detect') continue
    const tier =
      typeof choice === 'number'
        ? tiers[choice - 1]
        : (tiers.find(({ name }) => name === choice.normalize('NFC')) ??
          tiers.find((tier) => nameOf(tier) === choice.trim().toLowerCase()))
    const refusal = `so its ${role} were looked for as usual`
    if (choice === 'none') chosen.set(role, undefined)
    else if (!tier) notes.push(`It has no tier ${JSON.stringify(choice)}, ${refusal}.`)
    else if (tier.kind === 'point' && role !== 'breaks')
      notes.push(`Its tier "${tier.name}" holds points, not intervals, ${refusal}.`)
    else if ([...chosen.values()].includes(tier))
      notes.push(`Its tier "${tier.name}" cannot have two roles, ${refusal}.`)
    else chosen.set(role, tier)
  }
  return chosen
}

function soleWords(tier: LabelTier | undefined, file: string, notes: string[]) {
  if (!tier) return undefined
  if (WORD_FILE.test(file) || named([tier], WORD_NAMES)) return tier
  if (named([tier], [...PHONE_NAMES, OTHER_NAMES]) || !holdsWords(tier)) return undefined
  notes.push('Its labels are spelt like words, not phones, and are taken as the words.')
  return tier
}

/** In EMU databases, "Word" holds each word's class, and a twin of that tier its spelling. */
function namedWords(tiers: LabelTier[]): LabelTier | undefined {
  const words = named(tiers, WORD_NAMES)
  if (!words || holdsWords(words)) return words
  const isTwin = (tier: LabelTier) => nameOf(tier) === 'text' && tier.items.length === words.items.length
  return tiers.find((tier) => isTwin(tier) && holdsWords(tier)) ?? words
}

/** Phones are the finest division, so a tier with no more labels than the words is not them. */
function finestPhones(tiers: LabelTier[], words: LabelTier | undefined, notes: string[]) {
  const [finest] = tiers
    .filter((tier) => !OTHER_NAMES.test(nameOf(tier)))
    .sort((a, b) => b.items.length - a.items.length)
  if (!finest || finest.items.length <= (words?.items.length ?? 1) || contentOf(finest) !== 'phones')
    return undefined
  notes.push(`No tier is named "phones", so the finest, "${finest.name}", is taken for them.`)
  return finest
}
