// What a front end or a dictionary says of a text, for the aligner and for synthesis.

export interface Syllable {
  /** As it is said, in Hangul. Empty where a dictionary gives no syllables: the word is then one of these. */
  label: string
  phones: string[]
}

/** One way to say a word. A final consonant that is carried over belongs to the next word's first syllable. */
export interface Variant {
  syllables: Syllable[]
  /** Whether the rules have run across the join before the word. No pause can stand at such a join. */
  linksBefore: boolean
  linksAfter: boolean
  /**
   * Where a join can be linked in several ways (할 일 as 할 릴 or 하 릴), which one this is: 0 is the standard.
   * A variant's `wayBefore` should equal the `wayAfter` of the one that it follows.
   */
  wayBefore?: number
  wayAfter?: number
}

/**
 * A variant follows one of the word before if its `linksBefore` equals that one's `linksAfter`. Every word has
 * a variant that links on neither side. Of those with the same links, the standard one comes first.
 */
export interface WordChoices {
  spelling: string
  variants: Variant[]
  /** Punctuation makes a pause after the word likely. */
  endsPhrase: boolean
}
