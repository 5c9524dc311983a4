import { readAddresses } from './addresses.ts'
import { removeBrackets } from './brackets.ts'
import { unifyCharacters } from './characters.ts'
import { expandDates } from './dates.ts'
import { readJamo } from './jamo.ts'
import { readLatin } from './latin.ts'
import { expandMoney } from './money.ts'
import { readNeighbours } from './neighbours.ts'
import { expandPairs } from './number-pairs.ts'
import { readNumbers } from './numbers.ts'
import { markLooseParticles, matchLooseParticles } from './particles.ts'
import { keepSpeakable } from './punctuation.ts'
import { expandRanges } from './ranges.ts'
import { expandRomanNumerals } from './roman-numerals.ts'
import { readSigns } from './signs.ts'
import { readTelephoneNumbers } from './telephone.ts'
import { expandTimes } from './times.ts'
import { expandUnits } from './units.ts'

type Stage = (text: string, onDropped: (unread: string) => void) => string

/**
 * A stage that expands keeps the digits, as in 3:30 to 3시 30분, so that `readNumbers` alone chooses how they are said.
 * A pattern either has a bounded length or starts only where a run starts. That keeps the time linear.
 */
const STAGES: Stage[] = [
  unifyCharacters,
  markLooseParticles,
  readAddresses,
  expandDates,
  readTelephoneNumbers,
  removeBrackets,
  expandTimes,
  expandRomanNumerals,
  expandMoney,
  expandUnits,
  readNeighbours,
  expandRanges,
  expandPairs,
  readSigns,
  readLatin,
  readNumbers,
  readJamo,
  matchLooseParticles,
  keepSpeakable,
]

/**
 * Gives Hangul syllables in NFC, single spaces, and the marks `, . ? !` straight after a word, and nothing else.
 * `onDropped` is told of each run of letters or signs that had to be left unread.
 */
export function normalise(text: string, onDropped: (unread: string) => void = () => {}): string {
  return STAGES.reduce((staged, stage) => stage(staged, onDropped), text)
}
