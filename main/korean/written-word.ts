import type { Analyser, Morpheme, NounCost } from './analyser.ts'
import { isSyllable, lettersOf, type Letters } from './hangul.ts'

export interface WrittenSyllable extends Letters {
  text: string
  /** The morphemes of its first and its last letter. They differ in 갈, which is 가 and ㄹ. */
  head: Morpheme
  tail: Morpheme
}

export interface WrittenWord {
  spelling: string
  morphemes: Morpheme[]
  syllables: WrittenSyllable[]
  /** Punctuation follows. */
  endsPhrase: boolean
  /** The spellings of the words before and after. */
  previous: string | undefined
  next: string | undefined
  /** The analyser leaves most compounds whole, so the rules look their parts up. */
  nounCost: NounCost
}

/** A longer word, as in text without spaces, is analysed in pieces. */
export const LONGEST_PIECE = 60
const PIECES = new RegExp(`[가-힣]{1,${LONGEST_PIECE}}[,.?!]?`, 'g')
const MARK = /[,.?!]$/

/** An onset is told from the same letter as a coda, and the silent ㅇ counts. */
function spell(character: string): string[] {
  if (!isSyllable(character)) return [character]
  const { onset, vowel, coda } = lettersOf(character)
  return [`${onset}-`, vowel, ...coda]
}

/** For each letter of `surface`, the letter of `basic` that it stands for, by least edit distance. */
function matchLetters(surface: string[], basic: string[]): number[] {
  const width = basic.length + 1
  const costs = new Uint16Array((surface.length + 1) * width)
  const matching = (s: number, b: number) =>
    costs[(s - 1) * width + b - 1]! + (surface[s - 1] === basic[b - 1] ? 0 : 1)
  for (let s = 0; s <= surface.length; s++)
    for (let b = 0; b <= basic.length; b++)
      costs[s * width + b] =
        s && b
          ? Math.min(matching(s, b), costs[(s - 1) * width + b]! + 1, costs[s * width + b - 1]! + 1)
          : s + b
  const matches = Array<number>(surface.length).fill(0)
  for (let s = surface.length, b = basic.length; s > 0 && b > 0;) {
    const cost = costs[s * width + b]
    if (cost === matching(s, b)) matches[--s] = --b
    else if (cost === costs[s * width + b - 1]! + 1) b--
    else matches[--s] = b - 1
  }
  return matches
}

/** Lays a word's morphemes over its syllables, through contractions and irregular stems. */
export function writtenSyllables(spelling: string, analysed: Morpheme[]): WrittenSyllable[] {
  const morphemes: Morpheme[] = analysed.length > 0 ? analysed : [{ text: spelling, tag: 'NNG' }]
  const basic = morphemes.flatMap((morpheme) =>
    [...morpheme.text].flatMap(spell).map((letter) => ({ letter, morpheme })),
  )
  const surface = [...spelling].map(spell)
  const [letters, basicLetters] = [surface.flat(), basic.map(({ letter }) => letter)]
  const matches = letters.join() === basicLetters.join() ? undefined : matchLetters(letters, basicLetters)
  const morphemeAt = (letter: number) => basic[matches?.[letter] ?? letter]!.morpheme
  let end = 0
  return [...spelling].map((text, index) => {
    const head = morphemeAt(end)
    end += surface[index]!.length
    return { text, ...lettersOf(text), head, tail: morphemeAt(end - 1) }
  })
}

export function writtenWords(normalised: string, analyser: Analyser): WrittenWord[] {
  const pieces = (normalised.match(/[가-힣]+[,.?!]?/g) ?? []).map((word) => word.match(PIECES)!)
  const analyses = analyser.morphemesOf(pieces.flat())
  const spellings = pieces.map((ofWord) => ofWord.join('').replace(MARK, ''))
  let end = 0
  return pieces.map((ofWord, index) => {
    const own = analyses.slice(end, (end += ofWord.length))
    return {
      spelling: spellings[index]!,
      morphemes: own.flat(),
      syllables: ofWord.flatMap((piece, at) => writtenSyllables(piece.replace(MARK, ''), own[at]!)),
      endsPhrase: MARK.test(ofWord.at(-1)!),
      previous: spellings[index - 1],
      next: spellings[index + 1],
      nounCost: analyser.nounCost,
    }
  })
}
