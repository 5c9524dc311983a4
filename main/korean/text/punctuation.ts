/** Letters, numbers and signs. Other punctuation is not said in any case. */
const UNREAD = /(?:(?![가-힣~<>])[\p{L}\p{N}\p{S}\p{Co}\p{Cs}\p{Cn}#@&*§])+/gu
const WORD_AND_GAP = /([가-힣]+)([^가-힣]*)/g
/** Of the marks between two words, the first here that is among them stays. */
const MARKS: [written: RegExp, kept: string][] = [
  [/\?/, '?'],
  [/!/, '!'],
  [/[.:]/, '.'],
  [/[,;—―]/, ','],
]

/** Drops all but Hangul words, each with at most one mark. */
export function keepSpeakable(text: string, onDropped: (unread: string) => void): string {
  for (const [unread] of text.matchAll(UNREAD)) onDropped(unread)
  return Array.from(
    text.matchAll(WORD_AND_GAP),
    ([, word, gap]) => word + (MARKS.find(([written]) => written.test(gap!))?.[1] ?? ''),
  ).join(' ')
}
