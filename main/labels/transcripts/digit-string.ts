import type { Source } from '../source.ts'
import type { LabelFile } from '../types.ts'
import { collapseSpace } from './transcript-rows.ts'

/** "119" or "4 0 7 1", from a corpus of numbers. Only the extension tells it from a count or a row without its label. */
export function looksLikeDigits({ opening, fileName }: Source): boolean {
  if (opening.length > 1 || !/\.(txt|lab)$/i.test(fileName)) return false
  return /^(\d+(-\d+)*|\d\d?( +\d\d?)+)\.?$/.test(opening[0]!.text)
}

export function readDigits({ text }: Source): LabelFile {
  return { format: 'text', entries: [{ tiers: [], text: collapseSpace(text) }], notes: [] }
}
