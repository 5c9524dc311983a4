import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { POS } from 'garu-ko'

/** A part of speech of the Sejong corpus. */
type Tag = POS

export interface Morpheme {
  /** In its basic form: 가깝 and ㄴ for 가까운. */
  text: string
  tag: Tag
}

export interface Analyser {
  /** The morphemes of each word. A word may come with a punctuation mark, which gives none. */
  morphemesOf(words: string[]): Morpheme[][]
  nounCost: NounCost
}

/** For two syllables or more: the lower, the commoner the noun. Infinite for what is no known noun. */
export type NounCost = (text: string) => number

/** The analyser's time grows faster than the text. */
const CHARACTERS_AT_ONCE = 300
/** A guess at an unknown noun costs 49 or more, and a listed noun 41 at most. */
const UNKNOWN_NOUN_COST = 45
const MOST_REMEMBERED_NOUNS = 50_000

async function loadGaru() {
  const [{ Garu }, engine] = await Promise.all([import('garu-ko'), import('garu-ko/pkg/garu_wasm.js')])
  // Left to start the engine itself, garu-ko prints a deprecation warning.
  const enginePath = createRequire(import.meta.url).resolve('garu-ko/pkg/garu_wasm_bg.wasm')
  await engine.default({ module_or_path: await readFile(enginePath) })
  return Garu.load()
}

export async function loadAnalyser(): Promise<Analyser> {
  const garu = await loadGaru()

  function analyse(words: string[]): Morpheme[][] {
    const wordAt = words.flatMap((word, index) => Array<number>(word.length + 1).fill(index))
    const morphemes = words.map((): Morpheme[] => [])
    for (const { tokens } of [garu.analyze(words.join(' '))].flat())
      for (const { text, pos, start } of tokens)
        if (!pos.startsWith('S')) morphemes[wordAt[start]!]?.push({ text, tag: pos })
    return morphemes
  }

  function lookUp(text: string): number {
    const { tokens, score } = [garu.analyze(text)].flat()[0]!
    const isNoun = tokens.length === 1 && /^(NNG|NR|XSN)/.test(tokens[0]!.pos)
    return isNoun && score < UNKNOWN_NOUN_COST ? score : Infinity
  }

  const costs = new Map<string, number>()
  return {
    nounCost(text) {
      if (costs.size > MOST_REMEMBERED_NOUNS) costs.clear()
      if (!costs.has(text)) costs.set(text, lookUp(text))
      return costs.get(text)!
    },
    morphemesOf(words) {
      let end = 0
      const batches = Map.groupBy(words, (word) => Math.floor((end += word.length) / CHARACTERS_AT_ONCE))
      return [...batches.values()].flatMap(analyse)
    },
  }
}

export const isVerbStem = ({ tag }: Morpheme): boolean => /^(V|XS[VA])/.test(tag)
export const isEnding = ({ tag }: Morpheme): boolean => tag.startsWith('E')
export const isParticle = ({ tag }: Morpheme): boolean => tag.startsWith('J')
/** A noun, or a part of one. */
export const isNominal = ({ tag }: Morpheme): boolean => /^(N|XR|XPN|XSN)/.test(tag)

/** A particle, an ending, a suffix or the copula: the standard's 형식 형태소. */
export const isGrammatical = ({ tag }: Morpheme): boolean => /^(J|E|XS|VCP)/.test(tag)
