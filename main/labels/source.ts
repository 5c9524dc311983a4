import { linesOf, type Line } from './lines.ts'
import type { IsKnownStem } from './recording-names.ts'

/** How much of a file decides its format. */
const OPENING_LINES = 200
const OPENING_LINE_CHARS = 1000

/** A decoded file, as a reader is given it. */
export interface Source {
  text: string
  /**
   * Without its folder, and empty if unknown. It settles only what the content leaves open. Where it is
   * a recording's name, only the extension is left: `word_01.txt` beside `word_01.wav` need not hold words.
   */
  fileName: string
  isKnownStem: IsKnownStem
  /** The first lines. Worked out on demand, since XML and JSON may be one line of any length. */
  readonly opening: Line[]
}

export function sourceOf(text: string, path = '', isKnownStem: IsKnownStem = () => false): Source {
  let opening: Line[] | undefined
  const fileName = path.split(/[/\\]/).at(-1)!
  const stem = fileName.replace(/\.[^.]*$/, '')
  return {
    text,
    fileName: isKnownStem(stem.normalize('NFC')) ? fileName.slice(stem.length) : fileName,
    isKnownStem,
    get opening() {
      return (opening ??= openingOf(text))
    },
  }
}

function openingOf(text: string): Line[] {
  const opening: Line[] = []
  for (const line of linesOf(text)) {
    opening.push({ ...line, text: line.text.slice(0, OPENING_LINE_CHARS) })
    if (opening.length === OPENING_LINES) break
  }
  return opening
}
