import { readFileSync } from 'node:fs'
import { packagePath } from '../files/package-root.ts'

export const KOREAN_SYMBOLS = ['kr1', 'etri', 'hn1', 'jamo'] as const
export type KoreanSymbols = (typeof KOREAN_SYMBOLS)[number]

/** One of kr1's phones, as each set writes it. */
export interface KoreanPhone extends Record<KoreanSymbols, string> {
  place: 'onset' | 'vowel' | 'coda'
  letter: string
  /** Where it stands for its letter. A letter's plain phone has none, and comes first. */
  context?: 'afterVoiced' | 'beforePalatal' | 'afterL'
}

export const KOREAN_PHONES = JSON.parse(
  readFileSync(packagePath('resources', 'korean', 'phones.json'), 'utf8'),
) as KoreanPhone[]
