// Articles 20, 26, 28 and 29 turn on how a word was formed, which its spelling does not show. These are good guesses.
import { readFileSync } from 'node:fs'
import { packagePath } from '../files/package-root.ts'
import type { NounCost } from './analyser.ts'
import { isAmong, lettersOf } from './hangul.ts'

/** docs/korean.md says what belongs in each table. */
interface Tables {
  sinoSyllables: string[]
  nativeNouns: string
  nativePrefixes: string
  prefixes: string
  tenseHeads: string[]
  tenseHeadsAfterNative: string[]
  tenseSuffixes: string
  /** With the codas after which each is tense. A dash stands for none. */
  tenseSecondSyllables: Partial<Record<string, string>>
  nSuffixes: string
  rSuffixes: string
  nRoots: string[]
}

const TABLES = JSON.parse(
  readFileSync(packagePath('resources', 'korean', 'word-formation.json'), 'utf8'),
) as Tables
const SINO_SYLLABLES = new Set(TABLES.sinoSyllables.join(''))
const VERB_OR_ADVERB_SUFFIX = /(?<=.)[히되된될됨돼됐했스롭]/

/** A place in a noun, with the text on each side as far as the analyser's morpheme goes. */
export interface Seam {
  first: string
  second: string
  /** The analyser itself divides the noun here. */
  isDivided: boolean
  nounCost: NounCost
}

export const maybeSino = (text: string): boolean =>
  [...text].every((syllable) => SINO_SYLLABLES.has(syllable))
export const isTenseHead = (noun: string): boolean => TABLES.tenseHeads.includes(noun)
/** Roots that begin with plain ㅣ take ㄴ only if they are native. */
export const isNRoot = (root: string): boolean => TABLES.nRoots.includes(root)

const lastCoda = (text: string) => lettersOf(text.at(-1)!).coda

/** A native word or a loanword. Two syllables that could both be Sino-Korean most often are: 편집, 민속. */
function isNativeNoun(text: string, nounCost: NounCost): boolean {
  return text.length === 1 ? TABLES.nativeNouns.includes(text) : !maybeSino(text) && nounCost(text) < Infinity
}

/** Whether the last syllable stands alone, as in 생산-량, and not as in 부-작용 or 상호-작용. */
function isSuffix({ first, second, isDivided, nounCost }: Seam): boolean {
  if (second.length > 1 || first.length < 2) return false
  if (isDivided) return true
  if (first.length === 2 && !TABLES.prefixes.includes(first[0]!) && nounCost(first) < Infinity) return true
  const lastTwoCost = nounCost(first.slice(-1) + second)
  return first.length === 3 ? lastTwoCost === Infinity : nounCost(first.slice(-2)) <= lastTwoCost
}

/** Whether a noun of two syllables or more begins here, as in 색-연필, and not as in 공연-장. */
function opensNoun({ first, second, isDivided, nounCost }: Seam): boolean {
  if (second.length < 2) return false
  if (isDivided) return true
  const rivalCost = nounCost(first.slice(-1) + second[0])
  return nounCost(second) < rivalCost || (first.length > 1 && nounCost(first) + nounCost(second) < Infinity)
}

/** Article 26: in a Sino-Korean word, ㄷ, ㅅ and ㅈ are tense after ㄹ, unless the syllable is doubled. */
export function tensesAsSino(seam: Seam): boolean {
  const { first, second, isDivided } = seam
  if (lastCoda(first) !== 'ㄹ' || !isAmong(lettersOf(second).onset, 'ㄷㅅㅈ')) return false
  const root = first + second.slice(0, 2).replace(VERB_OR_ADVERB_SUFFIX, '')
  if (first.at(-1) === second[0] || !maybeSino(root)) return false
  // A prefix is part of the word (몰상식), but another noun is not (수출단가).
  return (first.length === 1 && (!isDivided || isAmong(first, '몰불'))) || !opensNoun(seam)
}

/** Article 28: a compound's head is tense where a genitive ㅅ would be written after a vowel. */
export function tensesAsCompound(seam: Seam): boolean {
  const { first, second, isDivided, nounCost } = seam
  if (!isAmong(lastCoda(first), 'ㄴㄹㅁㅇ') || first === second) return false
  if (TABLES.tenseHeadsAfterNative.includes(second)) return isNativeNoun(first, nounCost)
  if (!isTenseHead(second)) return false
  // What ends in ㄴ is as often a verb (큰집, 지난달), so it must be known as a noun.
  const mayBeVerb = lastCoda(first) === 'ㄴ'
  if (first.length === 1)
    return isNativeNoun(first, nounCost) || (!mayBeVerb && (second.length > 1 || !maybeSino(first + second)))
  const isNoun = isDivided || nounCost(first) < Infinity
  return second.length > 1 ? isNoun : isSuffix(seam) && (isNoun || !mayBeVerb)
}

/** Some Sino-Korean morphemes are tense after a whole word (가능성), and a few after one syllable (인권). */
export function tensesAsSuffix(seam: Seam): boolean {
  const { first, second } = seam
  if (first.length > 1) return isAmong(second, TABLES.tenseSuffixes) && isSuffix(seam)
  // A double coda ends a whole word, too: 싫증.
  if (lastCoda(first).length > 1) return isAmong(second, TABLES.tenseSuffixes)
  if (!maybeSino(first)) return false
  return isAmong(lastCoda(first) || '-', TABLES.tenseSecondSyllables[second[0]!] ?? '') && !opensNoun(seam)
}

/** Article 29, where `second` begins with ㅣ or its glide. */
export function takesN(seam: Seam): boolean {
  const { first, second, nounCost } = seam
  // These are Sino-Korean too: 기념일, 돌입.
  if (second === '일' && isNativeNoun(first, nounCost)) return true
  if (second === '일' || second === '입') return isAmong(first, TABLES.nativePrefixes)
  if (lettersOf(second).vowel === 'ㅣ') return isNRoot(second) && (second.length > 1 || !maybeSino(second))
  // No day of the week takes ㄴ.
  if (second.length > 1) return second !== '요일' && opensNoun(seam)
  if (!maybeSino(second)) return true
  if (first.length === 1) return second === '약' && isNativeNoun(first, nounCost)
  return TABLES.nSuffixes.includes(second) && isSuffix(seam)
}

/** The proviso of article 20: a word keeps its ㄴ before a suffix or another noun, and so does a loanword. */
export function keepsN(seam: Seam): boolean {
  const { first, second, isDivided } = seam
  if (first.length === 1) return isDivided && (second.length > 1 || !maybeSino(first + second))
  if (isDivided) return true
  return (
    !maybeSino(first + second) || opensNoun(seam) || (isAmong(second, TABLES.rSuffixes) && isSuffix(seam))
  )
}
