import { formatSeconds, roundSeconds } from './format-seconds.ts'
import { distinctNames, noteIfChanged, printable, unnoted } from './respell.ts'
import type { LabelItem } from './types.ts'

const CHANNEL = 1
const NO_SPACES = 'A CTM label cannot hold white space, or open a comment.'
const NO_PATHS = 'A name in a CTM file cannot hold white space or a path, or open a comment.'

/** Rows of `utterance channel start duration label`, sorted as sclite and Kaldi want. A blank label is a gap. */
export function writeCtm(entries: { stem: string; items: LabelItem[] }[], note = unnoted): string {
  const fieldOf = (text: string) =>
    printable(text, note)
      .replaceAll(/[\s\x85]+/g, '_')
      .replace(/^(?=;;)/, '_')
  const stems = distinctNames(
    entries.map(({ stem }) => stem),
    (stem) => fieldOf(stem).replaceAll(/[/\\]/g, '_'),
  )
  return entries
    .map(({ stem, items }, at) => ({ name: noteIfChanged(stem, stems[at]!, NO_PATHS, note), items }))
    .sort((a, b) => Buffer.compare(Buffer.from(a.name), Buffer.from(b.name)))
    .flatMap(({ name, items }) =>
      items
        .filter(({ label }) => label.trim() !== '')
        .toSorted((a, b) => a.start - b.start)
        .map(({ start, end, label }) => {
          const times = [roundSeconds(start), roundSeconds(end) - roundSeconds(start)].map(formatSeconds)
          const field = noteIfChanged(printable(label, note), fieldOf(label), NO_SPACES, note)
          return `${name} ${CHANNEL} ${times.join(' ')} ${field}\n`
        }),
    )
    .join('')
}
