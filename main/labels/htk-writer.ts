import { secondsToSample } from '../../common/time.ts'
import { fillGaps, labelOrSilence } from './fill-gaps.ts'
import { formatHtkName, quoteHtk } from './htk-names.ts'
import { HTK_TICKS_PER_SECOND } from './htk/htk-reader.ts'
import { MLF_HEADER } from './htk/mlf-reader.ts'
import { distinctNames, noteIfChanged, unnoted } from './respell.ts'
import type { LabelItem, LabelTier } from './types.ts'

/** A row for each phone. A word stands beside its first phone, so it takes its edges from the phones. */
export function writeHtk(phones: LabelTier, words?: LabelTier, note = unnoted): string {
  const items = fillGaps(phones.items, { note })
  const openedWords = words?.items.length ? wordsOpenedBy(items, words.items) : []
  const rows = items.map(({ start, end, label }, i) => {
    const word = openedWords[i]
    const names = (word === undefined ? [label] : [label, word]).map((name) =>
      formatHtkName(labelOrSilence(name)),
    )
    return `${toTicks(start)} ${toTicks(end)} ${names.join(' ')}\n`
  })
  return rows.join('')
}

/** A label a line, with no times, as an aligner takes them. */
export function writeUntimedHtk(labels: string[]): string {
  return labels.map((label) => `${formatHtkName(labelOrSilence(label))}\n`).join('')
}

/** `rows` is what each utterance's own `.lab` would hold. */
export function writeMlf(entries: { stem: string; rows: string }[], note = unnoted): string {
  const names = distinctNames(
    entries.map(({ stem }) => stem),
    (stem) => stem.replaceAll(/[*/\\]/g, '_'),
  )
  const sections = entries.map(({ stem, rows }, at) => {
    const name = noteIfChanged(stem, names[at]!, 'In an MLF it would be a pattern or a path.', note)
    return `${quoteHtk(`*/${name}.lab`)}\n${rows}.\n`
  })
  return `${MLF_HEADER}\n${sections.join('')}`
}

/** For each phone, the word that starts with it. The gaps count as words, or a word would run over them. */
function wordsOpenedBy(phones: LabelItem[], words: LabelItem[]): (string | undefined)[] {
  const spans = fillGaps(words, { untilSeconds: phones.at(-1)?.end })
  let current = 0
  return phones.map(({ start, end }, i) => {
    const previous = current
    while (current < spans.length - 1 && spans[current]!.end < (start + end) / 2) current++
    return i === 0 || current !== previous ? spans[current]!.label : undefined
  })
}

export function toTicks(seconds: number): number {
  return secondsToSample(seconds, HTK_TICKS_PER_SECOND)
}
