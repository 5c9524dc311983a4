import type { Morpheme } from './analyser.ts'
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
}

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
export function writtenWord(spelling: string, analysed: Morpheme[]): WrittenWord {
  const morphemes: Morpheme[] = analysed.length > 0 ? analysed : [{ text: spelling, tag: 'NNG' }]
  const basic = morphemes.flatMap((morpheme) =>
    [...morpheme.text].flatMap(spell).map((letter) => ({ letter, morpheme })),
  )
  const surface = [...spelling].map(spell)
  const [letters, basicLetters] = [surface.flat(), basic.map(({ letter }) => letter)]
  const matches = letters.join() === basicLetters.join() ? undefined : matchLetters(letters, basicLetters)
  const morphemeAt = (letter: number) => basic[matches?.[letter] ?? letter]!.morpheme
  let end = 0
  const syllables = [...spelling].map((text, index) => {
    const head = morphemeAt(end)
    end += surface[index]!.length
    return { text, ...lettersOf(text), head, tail: morphemeAt(end - 1) }
  })
  return { spelling, morphemes, syllables }
}
