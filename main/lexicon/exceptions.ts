// Brings the lexicon's Hangul entries to bear on a Korean text.
import { isHangulWord, keyOf } from '../../common/lexicon.ts'
import type { Queries } from '../files/database.ts'
import type { Exceptions } from '../korean/exceptions.ts'
import { normalise } from '../korean/text/normalise.ts'
import { entriesFor, pronunciationsOf } from './store.ts'

/** An entry never matches a part of one of these: not AI in MAIL, nor 3 in 3.5. */
const ATOM = /(?:(?![가-힣ㆍ])[\p{L}\p{M}])+|\d+(?:[.,:]\d+)*|[^]/gu

export interface Prepared {
  normalised: string
  exceptions: Exceptions
}

function beginsAnEntry(lexicon: Queries, start: string): boolean {
  const key = keyOf(start)
  const next = lexicon.one<{ key: string }>(
    `SELECT key FROM lexicon WHERE kind = 'hangul' AND key >= ? ORDER BY key LIMIT 1`,
    key,
  )
  return next?.key.startsWith(key) ?? false
}

/** The entries that start at an atom, shortest first. */
function* entriesAt(lexicon: Queries, atoms: string[], start: number) {
  let spelling = ''
  for (let end = start + 1; end <= atoms.length; end++) {
    spelling += atoms[end - 1]
    if (!beginsAnEntry(lexicon, spelling)) return
    const pronunciations = pronunciationsOf(entriesFor(lexicon, spelling, 'hangul'))
    if (pronunciations.length > 0) yield { spelling, pronunciations, end }
  }
}

/** Writes in Hangul what has an entry and would otherwise be left to the normaliser. */
function respell(lexicon: Queries, text: string, exceptions: Map<string, string[]>): string {
  const atoms = text.match(ATOM) ?? []
  let respelt = ''
  for (let at = 0; at < atoms.length;) {
    const match = [...entriesAt(lexicon, atoms, at)].findLast(({ spelling }) => !isHangulWord(spelling))
    const usual = match?.pronunciations[0]
    if (usual && isHangulWord(usual)) exceptions.set(usual, match.pronunciations)
    respelt += usual ?? atoms[at]
    at = match?.end ?? at + 1
  }
  return respelt
}

/** Normalises a text, and gathers the few exceptions that could apply to it. */
export function prepareKorean(
  lexicon: Queries,
  text: string,
  onDropped?: (unread: string) => void,
): Prepared {
  const exceptions = new Map<string, string[]>()
  const tidy = text.normalize('NFC').replace(/\s+/g, ' ')
  const normalised = normalise(respell(lexicon, tidy, exceptions), onDropped)
  for (const word of normalised.match(/[가-힣]+/g) ?? []) {
    for (const { spelling, pronunciations } of entriesAt(lexicon, [...word], 0))
      exceptions.set(spelling, pronunciations)
  }
  return { normalised, exceptions }
}
