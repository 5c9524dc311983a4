// What writers do with text that their format cannot hold, and how they say so.

const SHOWN_CHARS = 40
const CONTROL_PICTURES = 0x2400

/** Told of each thing that was not written as it was given. */
export type NoteChange = (what: string, why: string) => void

export const unnoted: NoteChange = () => undefined

/** Quoted and cut for a message, with what cannot be seen spelt out. */
export function shown(text: string): string {
  return JSON.stringify(text.length > SHOWN_CHARS ? `${text.slice(0, SHOWN_CHARS)}…` : text)
}

export function noteIfChanged(given: string, written: string, why: string, note: NoteChange): string {
  if (written !== given) note(`${shown(given)} is written ${shown(written)}`, why)
  return written
}

/** A control code would make a reader take the file for binary data, so its picture stands for it, as in ␀. */
export function printable(text: string, note: NoteChange): string {
  const written = text
    .toWellFormed()
    .replaceAll(/[^\t\n\r -\u{10ffff}]/gu, (code) =>
      String.fromCharCode(CONTROL_PICTURES + code.charCodeAt(0)),
    )
  return noteIfChanged(text, written, 'A text file cannot hold a control code.', note)
}

/** For formats that have a row for each label and no quoting. */
export function oneLine(text: string, note: NoteChange): string {
  const visible = printable(text, note)
  const written = visible.replaceAll(/[\t\r\n\x85\u2028\u2029]+/g, ' ').trim()
  return noteIfChanged(visible, written, 'A label must fit on one line, with no tab or outer space.', note)
}

/** The longest start of `text` that takes no more than `maxBytes` in UTF-8. */
export function cutToBytes(text: string, maxBytes: number): string {
  return text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(maxBytes)).read)
}

/**
 * Spells each name, and adds `~2`, `~3` and so on where two would be one. Names that need no change
 * are served first, so they keep their spelling. `keyOf` says which names count as the same.
 */
export function distinctNames(
  names: string[],
  spell: (name: string) => string,
  keyOf: (written: string) => string = (written) => written,
): string[] {
  const spelt = names.map(spell)
  const written: string[] = []
  const taken = new Set<string>()
  const claim = (at: number, name: string) => {
    if (written[at] !== undefined || taken.has(keyOf(name))) return
    taken.add(keyOf(name))
    written[at] = name
  }
  for (const [at, name] of spelt.entries()) if (name === names[at]) claim(at, name)
  for (const [at, name] of spelt.entries())
    for (let copy = 1; written[at] === undefined; copy++) claim(at, copy === 1 ? name : `${name}~${copy}`)
  return written
}

/** `%` and two hexadecimal digits for each byte, as in a URL. */
export function percentEncoded(text: string): string {
  return Buffer.from(text).toString('hex').toUpperCase().replaceAll(/../g, '%$&')
}
