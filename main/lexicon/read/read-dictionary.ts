import { UserError } from '../../../common/errors.ts'
import { draftEntry, type LexiconEntry } from '../../../common/lexicon.ts'
import { sum } from '../../../common/numbers.ts'
import { isPause } from '../../../common/phone-set.ts'
import { decodeText } from '../../labels/decode-text.ts'
import { refusePacked } from '../../labels/foreign-formats.ts'
import { atLeastHalf, atLine, excerpt, lineError, type Line } from '../../labels/lines.ts'
import { sourceOf } from '../../labels/source.ts'
import { looksLikeFestival, readFestival } from './festival.ts'
import { readRows, type DictionaryRow } from './rows.ts'

export interface DictionaryFile {
  entries: LexiconEntry[]
  /** The lines that were left out, each with its cause. */
  faults: string[]
  notes: string[]
}

/** A dictionary of 200,000 words takes about 6 MB. */
export const MAX_DICTIONARY_BYTES = 64 * 2 ** 20

/** Phone symbols have one or two letters as a rule, and the words of a sentence four or more. */
const MAX_MEAN_SYMBOL_LETTERS = 3.2
/** No spelling is said in as many Hangul syllables, for each of its characters, as a sentence has. */
const MAX_SYLLABLES_PER_CHARACTER = 4
const REMEDY = 'Give each line a word, then its phones with spaces between them, or its sound in Hangul.'

const OTHER_FILES: [isIt: (opening: Line[]) => boolean, description: string][] = [
  [([first]) => /^(File type =|"?ooTextFile|#!MLF!#)/.test(first!.text), 'a label file'],
  [(opening) => atLeastHalf(opening, ({ text }) => /^[\d.]+[\s,]+[\d.]{2,}[\s,]/.test(text)), 'a label file'],
  [([first]) => /^(<[?!]|<(html|lexicon)\b|\{\s*("|$)|\[\s*([{"]|$))/i.test(first!.text), 'XML or JSON'],
]

const notADictionary = (description: string) =>
  new UserError(`This seems to be ${description}, not a dictionary. ${REMEDY}`)

function refuseSentences(entries: LexiconEntry[]): void {
  const symbols = entries.flatMap(({ kind, pronunciations }) =>
    kind === 'phones' ? pronunciations[0]!.split(' ') : [],
  )
  const letters = sum(symbols.map((symbol) => symbol.replace(/[^\p{Ll}\p{Lu}\p{Lo}]/gu, '').length))
  const isSentence = ({ kind, spelling, pronunciations: [said = ''] }: LexiconEntry) =>
    kind === 'hangul' && said.length > MAX_SYLLABLES_PER_CHARACTER * spelling.replace(/\d{4,}/, '').length + 2
  if (letters > MAX_MEAN_SYMBOL_LETTERS * symbols.length || atLeastHalf(entries, isSentence))
    throw notADictionary('a transcript, or words whose phones have no spaces between them')
}

/** The likelier pronunciations come first, where the file says which they are. */
function gather(rows: DictionaryRow[]): Omit<DictionaryFile, 'notes'> {
  const entries = new Map<string, LexiconEntry>()
  const faults: [lineNumber: number, cause: string][] = []
  const byLikelihood = rows.toSorted((a, b) => (b.probability ?? 1) - (a.probability ?? 1))
  for (const { lineNumber, spelling, said, problem } of byLikelihood) {
    const entry = problem ?? draftEntry(spelling, [said])
    if (typeof entry === 'string') {
      faults.push([lineNumber, spelling.trim() ? `${excerpt(spelling)}: ${entry}` : entry])
      continue
    }
    const earlier = entries.get(entry.spelling) ?? entries.set(entry.spelling, entry).get(entry.spelling)!
    if (earlier.kind !== entry.kind)
      faults.push([
        lineNumber,
        `${excerpt(spelling)} is given both in Hangul and in phones. Keep one of them.`,
      ])
    else if (earlier !== entry)
      earlier.pronunciations = [...new Set([...earlier.pronunciations, ...entry.pronunciations])]
  }
  faults.sort(([a], [b]) => a - b)
  if (2 * faults.length > rows.length) {
    const [lineNumber, cause] = faults[0]!
    throw lineError(lineNumber, rows.length > 1 ? `${cause} Most lines cannot be used. ${REMEDY}` : cause)
  }
  return { entries: [...entries.values()], faults: faults.map((fault) => atLine(...fault)) }
}

/** Reads a pronouncing dictionary, recognised by content. The caller adds the file's name to an error. */
export function readDictionary(bytes: Uint8Array, fileName = ''): DictionaryFile {
  refusePacked(bytes, fileName)
  const decoded = decodeText(bytes)
  const { text, opening } = sourceOf(decoded.text)
  if (opening.length === 0) throw new UserError('The file is empty. Copy or make it again.')
  const other = OTHER_FILES.find(([isIt]) => isIt(opening))
  if (other) throw notADictionary(other[1])

  const notes = new Set(decoded.notes)
  const rows = looksLikeFestival(opening) ? readFestival(text) : readRows(text, opening, notes)
  // A recogniser's dictionary lists silence as a word. Madi finds pauses by itself.
  const spoken = rows.filter(({ said }) => said === '' || !isPause(said))
  if (spoken.length === 0) throw new UserError(`The file has no words in it. ${REMEDY}`)
  const { entries, faults } = gather(spoken)
  refuseSentences(entries)
  return { entries, faults, notes: [...notes] }
}
