import type { Syllable, Variant, WordChoices } from '../../common/pronunciation.ts'
import { toSyllables } from './allophones.ts'
import { loadAnalyser, type Analyser, type Morpheme } from './analyser.ts'
import { neutralCoda, sayJoin, type Meeting } from './consonant-rules.ts'
import type { Exceptions } from './exceptions.ts'
import { joinsBetween } from './joins-between.ts'
import type { KoreanSymbols } from './symbols.ts'
import { normalise } from './text/normalise.ts'
import { likelyReadings, standardReadings, type Reading } from './word-readings.ts'
import { writtenWords } from './written-word.ts'

export type { KoreanSymbols }

export interface FrontEndOptions {
  /** `kr1` unless given. */
  symbols?: KoreanSymbols
  exceptions?: Exceptions
  /** Is told of each run of letters or signs that had to be left unread. */
  onDropped?: (unread: string) => void
}

export interface SpokenWord {
  /** After normalising. */
  spelling: string
  morphemes: Morpheme[]
  syllables: Syllable[]
  /** Punctuation puts a pause after the word. */
  endsPhrase: boolean
}

export interface FrontEnd {
  /** The one standard reading. The rules run across every join of words that has no punctuation. */
  pronounce(text: string, options?: FrontEndOptions): SpokenWord[]
  /** The ways in which a speaker may have said each word. */
  choices(text: string, options?: FrontEndOptions): WordChoices[]
}

/** Further readings of a word, unless they are listed, are left out, so that the aligner's network stays small. */
const MOST_VARIANTS = 12

/** The distinct ways to run two words together, the standard one first. */
function links(first: Reading | undefined, second: Reading | undefined): Meeting[] {
  if (!first || !second) return []
  const meetings = joinsBetween(first.word, second.word).map(sayJoin)
  return [...new Map(meetings.map((meeting) => [`${meeting.coda}-${meeting.onset}`, meeting])).values()]
}

/** An edge with no meeting is said as beside a pause. */
function sayWord(
  { word, said }: Reading,
  before: Meeting | undefined,
  after: Meeting | undefined,
  options: FrontEndOptions,
) {
  const last = word.syllables.at(-1)!
  const withOnset = before ? said.with(0, { ...said[0]!, onset: before.onset }) : said
  const coda = after?.coda ?? neutralCoda(last.coda, last.text)
  return toSyllables(
    withOnset.with(-1, { ...withOnset.at(-1)!, coda }),
    before?.coda,
    options.symbols ?? 'kr1',
  )
}

function pronounce(analyser: Analyser, text: string, options: FrontEndOptions): SpokenWord[] {
  const words = writtenWords(normalise(text, options.onDropped), analyser)
  const readings = words.map((written) => standardReadings(written, options.exceptions)[0]!)
  const meetings = words.map(({ endsPhrase }, index) =>
    endsPhrase ? undefined : links(readings[index], readings[index + 1])[0],
  )
  return words.map(({ spelling, morphemes, endsPhrase }, index) => ({
    spelling,
    morphemes,
    syllables: sayWord(readings[index]!, meetings[index - 1], meetings[index], options),
    endsPhrase,
  }))
}

/** The standard link, then none, then the other links. */
function edges(meetings: Meeting[]): { meeting?: Meeting; way?: number }[] {
  const linked = meetings.map((meeting, way) => ({ meeting, way }))
  return [...linked.slice(0, 1), {}, ...linked.slice(1)]
}

function variantsOf(
  reading: Reading,
  previous: Reading | undefined,
  next: Reading | undefined,
  options: FrontEndOptions,
): Variant[] {
  const afters = edges(links(reading, next))
  return edges(links(previous, reading)).flatMap((before) =>
    afters.map((after) => ({
      syllables: sayWord(reading, before.meeting, after.meeting, options),
      linksBefore: !!before.meeting,
      linksAfter: !!after.meeting,
      wayBefore: before.way,
      wayAfter: after.way,
    })),
  )
}

function choices(analyser: Analyser, text: string, options: FrontEndOptions): WordChoices[] {
  const words = writtenWords(normalise(text, options.onDropped), analyser)
  const readings = words.map((written) => likelyReadings(written, options.exceptions))
  return words.map(({ spelling, endsPhrase }, index) => {
    const variants: Variant[] = []
    for (const reading of readings[index]!) {
      const more = variantsOf(reading, readings[index - 1]?.[0], readings[index + 1]?.[0], options)
      if (!reading.isStandard && variants.length + more.length > MOST_VARIANTS) break
      variants.push(...more)
    }
    return { spelling, variants, endsPhrase }
  })
}

let loading: Promise<Analyser> | undefined

/** The analyser is loaded on first use, and once. */
export async function loadFrontEnd(): Promise<FrontEnd> {
  const analyser = await (loading ??= loadAnalyser())
  return {
    pronounce: (text, options = {}) => pronounce(analyser, text, options),
    choices: (text, options = {}) => choices(analyser, text, options),
  }
}
