import type { LabelTier } from '../../labels/types.ts'

// In order of preference. MFA puts the speaker in front, as in "anna - phones".
const PHONE_NAMES = [
  /^phones?$/,
  /^phonetic$/,
  /^(phonemes?|phon|phn|mau|음소)$/,
  /^(segments?|segs?)$/,
  /\bphones?$/,
]
const WORD_NAMES = [/^words$/, /^(word|wrd|ort|ort-mau|어절|단어)$/, /\bwords?$/]
/** A file with one unnamed tier may say by its extension that it holds words. */
const WORD_EXTENSION = /\.(wrd|words?)$/i

export interface Roles {
  phones?: LabelTier
  words?: LabelTier
  others: LabelTier[]
  note?: string
}

export function assignRoles(tiers: LabelTier[], file: string): Roles {
  const intervals = tiers.filter((tier) => tier.kind === 'interval')
  if (tiers.length === 1 && WORD_EXTENSION.test(file) && intervals[0])
    return { words: intervals[0], others: [] }

  const named = (patterns: RegExp[]) =>
    patterns.flatMap((pattern) => intervals.filter((tier) => pattern.test(tier.name.trim().toLowerCase())))[0]
  const words = named(WORD_NAMES)
  let phones = named(PHONE_NAMES)
  let note: string | undefined
  if (!phones) {
    // Phones are the finest division, so a tier with no more labels than the words is not them.
    const finest = intervals.toSorted((a, b) => b.items.length - a.items.length)[0]
    if (finest && finest.items.length > (words?.items.length ?? 1)) {
      phones = finest
      note = `No tier is named "phones", so the finest, "${finest.name}", is taken for them.`
    }
  }
  return { phones, words, others: tiers.filter((tier) => tier !== phones && tier !== words), note }
}
