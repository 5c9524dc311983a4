import { readFile } from 'node:fs/promises'
import { createRequire } from 'node:module'
import type { POS } from 'garu-ko'

/** A part of speech of the Sejong corpus. */
export type Tag = POS

export interface Morpheme {
  /** In its basic form: 가깝 and ㄴ for 가까운. */
  text: string
  tag: Tag
}

export interface Analyser {
  /** The morphemes of each word. A word may come with a punctuation mark, which gives none. */
  morphemesOf(words: string[]): Morpheme[][]
}

/** The analyser's time grows faster than the text. */
const WORDS_AT_ONCE = 60
const LONGEST_WORD = 60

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
    const shortened = words.map((word) => word.slice(0, LONGEST_WORD))
    const wordAt = shortened.flatMap((word, index) => Array<number>(word.length + 1).fill(index))
    const morphemes = words.map((): Morpheme[] => [])
    for (const { tokens } of [garu.analyze(shortened.join(' '))].flat())
      for (const { text, pos, start } of tokens)
        if (!pos.startsWith('S')) morphemes[wordAt[start]!]?.push({ text, tag: pos })
    return morphemes
  }

  return {
    morphemesOf(words) {
      const morphemes: Morpheme[][] = []
      for (let first = 0; first < words.length; first += WORDS_AT_ONCE)
        morphemes.push(...analyse(words.slice(first, first + WORDS_AT_ONCE)))
      return morphemes
    },
  }
}

export const isVerbStem = ({ tag }: Morpheme): boolean => /^(V|XS[VA])/.test(tag)
export const isEnding = ({ tag }: Morpheme): boolean => tag.startsWith('E')
export const isParticle = ({ tag }: Morpheme): boolean => tag.startsWith('J')

/** A particle, an ending, a suffix or the copula: the standard's 형식 형태소. */
export const isGrammatical = ({ tag }: Morpheme): boolean => /^(J|E|XS|VCP)/.test(tag)
