import { percentDecoded, type HtkName } from '../htk-names.ts'
import { arePlainlyWords, guessTierName, WORD_FILE } from '../tier-names.ts'
import type { LabelEntry, LabelTier } from '../types.ts'

/** `names[0]` labels the row. Each further name opens a longer unit, which lasts until the next one. */
export interface HtkRow {
  start: number
  end: number
  names: HtkName[]
}

interface Span {
  start: number
  end: number
  name: HtkName
}

/** `a[2]` from HTS, `a_s2` or plain `s2` from HVite. */
const STATE = /^(?:(.+)\[(\d+)\]|(.+)_s(\d+)|s(\d+))$/
/** Also matches a full-context name, which has more on both sides: `x^a-b+c=y@...`. */
const TRIPHONE = /^[^-+]+-([^-+]+)\+./
const BIPHONE = /^[^-+]+-([^-+]+)$|^([^-+]+)\+[^-+]+$/

export function tiersOfRows(stateOrPhoneRows: HtkRow[]): LabelTier[] {
  const levels: Span[][] = []
  for (const { start, end, names } of collapseStates(stateOrPhoneRows)) {
    for (const [level, name] of names.entries()) (levels[level] ??= []).push({ start, end, name })
    for (const spans of levels) spans.at(-1)!.end = end
  }
  const hasContexts = namesHaveContexts(levels[0] ?? [])
  return levels.map((spans, level) => ({
    name: ['phones', 'words'][level] ?? `level${level + 1}`,
    kind: 'interval',
    items: spans.map(({ start, end, name }) => ({
      start,
      end,
      label:
        level > 0 || name.quoted ? name.text : percentDecoded(hasContexts ? centrePhone(name) : name.text),
    })),
  }))
}

/** A first column with no other beside it may hold words. The whole file decides, so that its entries agree. */
export function nameLoneTiers(entries: LabelEntry[], fileName: string, notes: Set<string>): void {
  const timed = entries.flatMap(({ tiers }) => (tiers.length === 1 ? tiers : []))
  if (WORD_FILE.test(fileName)) for (const tier of timed) tier.name = 'words'
  else if (arePlainlyWords(timed.flatMap(({ items }) => items.map(({ label }) => label)))) {
    for (const tier of timed) tier.name = 'words'
    notes.add('The labels are spelt like words, so they were read as words and not as phones.')
  }
  const untimed = entries.flatMap((entry) => (entry.untimed?.length === 1 ? entry.untimed : []))
  const name = guessTierName(
    untimed.flatMap(({ labels }) => labels),
    fileName,
  )
  for (const tier of untimed) tier.name = name
}

function collapseStates(rows: HtkRow[]): HtkRow[] {
  const phones: HtkRow[] = []
  let previous = { model: '', index: Infinity }
  for (const { start, end, names } of rows) {
    const state = parseState(names[0]!)
    if (!state) return rows
    const above = names.slice(1)
    const continues = above.length === 0 && state.model === previous.model && state.index > previous.index
    previous = state
    if (continues) phones.at(-1)!.end = end
    else if (state.model) phones.push({ start, end, names: [{ text: state.model, quoted: false }, ...above] })
    else if (above.length > 0) phones.push({ start, end, names: above })
    else return rows
  }
  // Some tools name the model again in the next column, which is then no word.
  const repeatsModel = phones.every(({ names }) => names[1]?.text === names[0]!.text)
  return repeatsModel ? phones.map((row) => ({ ...row, names: row.names.slice(1) })) : phones
}

function parseState(name: HtkName): { model: string; index: number } | undefined {
  const match = name.quoted ? null : STATE.exec(name.text)
  if (!match) return undefined
  return { model: match[1] ?? match[3] ?? '', index: Number(match[2] ?? match[4] ?? match[5]) }
}

export function isInContext(name: string): boolean {
  return TRIPHONE.test(name)
}

/** On its own `a-b` may be a diphone or a tone. It is a context only beside a triphone, or after `a+b`. */
function namesHaveContexts(spans: Span[]): boolean {
  return spans.some(({ name: { text, quoted } }, i) => {
    if (quoted) return false
    return TRIPHONE.test(text) || (text.includes('+') && spans[i + 1]?.name.text === text.replace('+', '-'))
  })
}

export function centrePhone({ text, quoted }: HtkName): string {
  const match = quoted ? null : (TRIPHONE.exec(text) ?? BIPHONE.exec(text))
  return match?.[1] ?? match?.[2] ?? text
}
