import { UserError } from '../../../common/errors.ts'
import type { LexiconEntry } from '../../../common/lexicon.ts'
import { countNewlines } from '../../labels/lines.ts'
import { MAX_DICTIONARY_BYTES, readDictionary, type DictionaryFile } from './read-dictionary.ts'

/** Fewer lines than this could be anything. */
const MIN_ENTRIES = 3
const WORDLIKE_SHARE = 0.8
/** The rest may be comments and variants. */
const MAX_LINES_PER_ENTRY = 5
const NAMED_AS_ONE = /dict(?![a-z])|dictionary|lexicon|\.(dic|lex)$|사전/i

/** A word is said in about as many phones as it has letters, or syllables as it has syllables. */
function isWordlike({ spelling, kind, pronunciations: [said = ''] }: LexiconEntry): boolean {
  if (/\d/.test(spelling)) return false
  if (kind === 'hangul') return said.length === spelling.length
  const [letters, phones] = [spelling.normalize('NFD').length, said.split(' ')]
  const isInProportion = 3 * phones.length > letters && phones.length <= 2 * letters + 2
  return isInProportion && !/\d\d|[.,]\d/.test(said)
}

/** The dictionary in a file that nobody has said is one, if there is little doubt. */
export function recogniseDictionary(bytes: Buffer, fileName: string): DictionaryFile | undefined {
  if (bytes.length > MAX_DICTIONARY_BYTES) return undefined
  try {
    const dictionary = readDictionary(bytes)
    const { entries } = dictionary
    const lineCount = countNewlines(bytes.toString('latin1'), 0, bytes.length)
    if (lineCount > MAX_LINES_PER_ENTRY * entries.length) return undefined
    if (NAMED_AS_ONE.test(fileName)) return dictionary
    const isWords = entries.filter(isWordlike).length >= WORDLIKE_SHARE * entries.length
    return entries.length >= MIN_ENTRIES && isWords ? dictionary : undefined
  } catch (error) {
    if (error instanceof UserError) return undefined
    throw error
  }
}
