// Festival's entries: ("word" pos (((p h) 1) ((o n) 0))), flat or in syllables, alone or inside lex.add.entry.
import { countNewlines, lineError, type Line } from '../../labels/lines.ts'
import type { DictionaryRow } from './rows.ts'

type Expression = string | Expression[]

const TOKEN = /;[^\n]*|"(?:\\.|[^"\\\n])*"|[()]|[^\s()]+/g
const MAX_DEPTH = 50

export const looksLikeFestival = (opening: Line[]): boolean =>
  opening.some(({ text }) => /^(MNCL$|\(lex\.add\.entry\b|'?\(\s*"[^"]+"\s+(\(|\S+\s+\())/.test(text))

const unquoted = (atom: string) => (/^".*"$/.test(atom) ? atom.slice(1, -1).replace(/\\(.)/g, '$1') : atom)
const atomsOf = (expression?: Expression): string[] =>
  Array.isArray(expression) ? expression.filter((part) => typeof part === 'string') : []

function rowOf([word, , said]: Expression[], lineNumber: number): DictionaryRow | undefined {
  if (typeof word !== 'string' || !word.startsWith('"') || !Array.isArray(said)) return undefined
  // A number is a syllable's stress. Some lexicons have nothing else, and leave the phones to rules.
  const phones = said.flatMap((part) =>
    Array.isArray(part) ? atomsOf(part[0]) : /^\d+$/.test(part) ? [] : [part],
  )
  return { lineNumber, spelling: unquoted(word), said: phones.map(unquoted).join(' ') }
}

export function readFestival(text: string): DictionaryRow[] {
  const rows: DictionaryRow[] = []
  const open: { parts: Expression[]; lineNumber: number }[] = []
  let [lineNumber, countedTo] = [1, 0]
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    lineNumber += countNewlines(text, countedTo, index)
    countedTo = index
    if (token === '(') {
      if (open.push({ parts: [], lineNumber }) > MAX_DEPTH) break
    } else if (token === ')') {
      const list = open.pop()
      if (!list) throw lineError(lineNumber, 'a bracket closes that was never opened. Remove it.')
      const row = rowOf(list.parts, list.lineNumber)
      if (row) rows.push(row)
      else open.at(-1)?.parts.push(list.parts)
    } else if (!token.startsWith(';')) open.at(-1)?.parts.push(token)
  }
  if (open[0])
    throw lineError(open[0].lineNumber, 'a bracket is never closed. Close it, or copy the file again.')
  return rows
}
