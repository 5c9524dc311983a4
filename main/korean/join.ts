import type { WrittenSyllable } from './written-word.ts'

/** What the sound rules need to know of the place where two syllables meet. */
export interface Join {
  left: WrittenSyllable
  right: WrittenSyllable
  /** The left word up to the join, and the right word from it. */
  before: string
  after: string
  /** What begins on the right: another word, a root (실질 형태소), or anything else. */
  opens: 'word' | 'root' | 'bound'
  /** A verb stem meets its ending. */
  inflects: boolean
  /** Articles 26 to 28. */
  tenses: boolean
  /** Article 29. */
  insertsN: boolean
  /** The proviso of article 20: ㄴ and ㄹ give ㄴㄴ. */
  keepsN: boolean
}
