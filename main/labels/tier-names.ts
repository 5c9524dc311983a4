import { isPause } from '../../common/phone-set.ts'
import { atLeastHalf } from './lines.ts'
import type { LabelItem } from './types.ts'

/** Few speakers' median phone is longer. */
const MAX_PHONE_SECONDS = 0.2
/** Phone sets have a long name or two, such as "brth". Running text has far more long words than this. */
const LONG_SHARE_OF_WORDS = 0.15
const PLAIN_SHARE_OF_WORDS = 1 / 3

/** A name that is sure enough to overrule a format that mostly holds phones: a.wrd, a_words.lab, words.mlf. */
export const WORD_FILE = /(^words|[._-](wrd|words?))(\.\w+)?$/i

const WORD = /^[\p{L}\p{M}'’-]+[.,?!]?$/u
/** Modifiers such as ʰ and ː do not make a phone's name long. */
const LETTER = /[\p{Lu}\p{Ll}\p{Lo}]/gu
const SYLLABLE = /[가-힣\p{Script=Han}]/gu

/** Not a pause, nor a noise such as [laugh] or <unk>. */
export function isSpoken(label: string): boolean {
  return !isPause(label) && !/^[<[{]/.test(label)
}

function isLongWord(label: string, minSyllables: number): boolean {
  if (!WORD.test(label)) return false
  return (label.match(LETTER)?.length ?? 0) > 3 || (label.match(SYLLABLE)?.length ?? 0) >= minSyllables
}

/** Sure enough to overrule a format that mostly holds phones. */
export function arePlainlyWords(labels: string[]): boolean {
  const spoken = labels.filter(isSpoken)
  const longCount = spoken.filter((label) => isLongWord(label, 2)).length
  return longCount >= 2 && longCount >= PLAIN_SHARE_OF_WORDS * spoken.length
}

/** `a.wrd` and `words.ctm` say what they hold. `word_01.txt` is named after its recording. */
function tierOfFileName(fileName: string): 'words' | 'phones' | undefined {
  if (/(^|[^a-z])(wrd|words?)(?![a-z]|[ _-]?\d)/i.test(fileName)) return 'words'
  return /(^|[^a-z])(phn|phone(me)?s?)(?![a-z]|[ _-]?\d)/i.test(fileName) ? 'phones' : undefined
}

/** For formats that do not name their tier: `phones`, `words`, or `labels` if they are neither or unclear. */
export function guessTierName(labels: string[], fileName: string, medianSeconds = 0): string {
  const spoken = labels.filter(isSpoken)
  if (atLeastHalf(spoken, (label) => /\S\s+\S/.test(label))) return 'labels'
  if (arePlainlyWords(spoken)) return 'words'
  const named = tierOfFileName(fileName)
  if (named) return named
  const longCount = spoken.filter((label) => isLongWord(label, 1)).length
  if (longCount > LONG_SHARE_OF_WORDS * spoken.length) return 'words'
  return medianSeconds <= MAX_PHONE_SECONDS ? 'phones' : 'labels'
}

export function guessNameOfItems(items: LabelItem[], fileName: string): string {
  return guessTierName(
    items.map(({ label }) => label),
    fileName,
    medianLength(items),
  )
}

/** Of the spoken labels, if any of them has a length. */
export function medianLength(items: LabelItem[]): number {
  const lasting = items.filter(({ start, end }) => end > start)
  const spoken = lasting.filter(({ label }) => isSpoken(label))
  const lengths = Float64Array.from(
    spoken.length > 0 ? spoken : lasting,
    ({ start, end }) => end - start,
  ).sort()
  return lengths[lengths.length >> 1] ?? 0
}
