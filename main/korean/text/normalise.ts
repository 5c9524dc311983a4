/**
 * Gives Hangul syllables in NFC, single spaces, and the marks `, . ? !` straight after a word, and nothing else.
 * `onDropped` is told of each run of letters or signs that had to be left unread.
 */
export function normalise(text: string, onDropped?: (unread: string) => void): string {
  const kept = text.normalize('NFC').replace(/[^가-힣\s,.?!]+/g, (unread) => (onDropped?.(unread), ' '))
  return kept.replace(/\s+/g, ' ').trim()
}
