import type { BreakLevel } from '../../common/annotation.ts'
import { UserError } from '../../common/errors.ts'
import { firstFew } from '../../common/first-few.ts'
import { EDGE_LEVEL } from '../../common/joins.ts'
import { isPause, type PhoneSet } from '../../common/phone-set.ts'
import { KNOWN_SETS } from '../corpus/phone-inventory.ts'
import type { Queries } from '../files/database.ts'
import { checkpoint, type Job } from '../jobs/job.ts'
import { loadFrontEnd, type SpokenWord } from '../korean/front-end.ts'
import { atLine, excerpt } from '../labels/lines.ts'
import { languageIn } from '../lexicon/language.ts'
import { asSpoken } from '../lexicon/pronouncer.ts'
import { textReader } from '../lexicon/read-text.ts'
import { looksLikePhones, readPhoneString } from './phone-string.ts'
import type { Selector } from './selector.ts'
import { FULL_DETAIL, type Sentence, type SentencePhone } from './sentence.ts'

export interface Reading {
  sentences: Sentence[]
  warnings: string[]
}

/** `auto` takes a line for phones if most of it is symbols of the voice. */
export type TextKind = 'text' | 'phones' | 'auto'

const HANGUL_SYLLABLE = /[가-힣]/
/** Only after a syllable, since dates and abbreviations have stops too. */
export const SENTENCE_END = /(?<=[가-힣][.?!。…]+["'”’)]?)\s+/
const LINES_BETWEEN_CHECKPOINTS = 100
const MOST_WARNINGS = 20
const NAMED_WORDS = 5

export const isKoreanSet = ({ name }: PhoneSet): boolean => KNOWN_SETS.some((known) => known.name === name)

/**
 * Reads lines of text in the symbols of a voice, by the lexicon of `source`, which is that voice or its project.
 * A line that gives nothing to say is left out with a warning, unless all do.
 */
export async function readLines(
  lines: string[],
  kind: TextKind,
  selector: Selector,
  source: Queries,
  job: Job,
): Promise<Reading> {
  const isPhone = (symbol: string) => selector.canSay(symbol)
  const isPhones = (line: string) =>
    kind === 'auto' ? !HANGUL_SYLLABLE.test(line) && looksLikePhones(line, isPhone) : kind === 'phones'
  const sentences: Sentence[] = []
  const faults: string[] = []
  let readText: TextReader | undefined
  for (const [at, written] of lines.entries()) {
    if (at % LINES_BETWEEN_CHECKPOINTS === 0)
      await checkpoint(job, { stage: 'Reading the text', done: at, total: lines.length })
    const line = written.normalize('NFC').trim()
    if (!line) continue
    const note = (fault: string) => faults.push(lines.length > 1 ? atLine(at + 1, fault) : fault)
    const faultsBefore = faults.length
    const read = isPhones(line)
      ? [readPhoneString(line, isPhone)]
      : (readText ??= await textReaderOf(selector, source))(line, note)
    const said = read.filter(({ phones }) => phones.length > 0)
    if (said.length === 0 && faults.length === faultsBefore)
      note(`${excerpt(line)} has nothing to say in it.`)
    for (const sentence of said) sentences.push({ ...sentence, line: at + 1 })
  }
  if (sentences.length === 0)
    throw new UserError(`There is nothing to say. ${faults[0] ?? 'The text is empty.'}`)
  const more = faults.length - MOST_WARNINGS
  return { sentences, warnings: more > 0 ? [...faults.slice(0, MOST_WARNINGS), `And ${more} more.`] : faults }
}

type TextReader = (line: string, note: (fault: string) => void) => Sentence[]

async function textReaderOf(selector: Selector, source: Queries): Promise<TextReader> {
  const { phoneSet } = selector.inventory
  const own = languageIn(source, phoneSet)
  const usesRules = own.usesRules && isKoreanSet(phoneSet)
  const frontEnd = usesRules ? await loadFrontEnd() : undefined
  const read = textReader(
    source,
    { ...own, usesRules, isKorean: own.isKorean || usesRules },
    (text, exceptions) => frontEnd!.pronounce(text, { symbols: own.koreanSet.name, exceptions }),
  )
  const remedy = usesRules
    ? ''
    : ' Its phones are not those of a Korean set, so it reads only the words of its lexicon. Give it a phone string or a .pho.'
  return (line, note) =>
    line.split(SENTENCE_END).flatMap((text) => {
      const { words, unread } = read(text)
      const spoken = words.map(asSpoken)
      const unknown = spoken
        .filter(({ syllables }) => syllables.length === 0)
        .map(({ spelling }) => excerpt(spelling))
      if (unread.length > 0) note(`${excerpt(unread.join(' '))} was left unread.`)
      if (unknown.length === 0)
        return { text, phones: phonesOf(spoken, selector.profile.phraseLevel), detail: FULL_DETAIL }
      note(`The voice cannot read ${firstFew(unknown, NAMED_WORDS)}.${remedy}`)
      return []
    })
}

function phonesOf(words: SpokenWord[], phraseLevel: BreakLevel): SentencePhone[] {
  const phones: SentencePhone[] = []
  const pause = (breakAfter: BreakLevel) =>
    Object.assign(phones.at(-1) ?? {}, { breakAfter, hasPauseAfter: true })
  for (const { spelling, syllables, endsPhrase } of words) {
    const first = phones.length
    for (const phone of syllables.flatMap((syllable) => syllable.phones)) {
      if (isPause(phone)) pause(phraseLevel)
      else phones.push({ phone, breakAfter: 0, hasPauseAfter: false })
    }
    if (phones.length === first) continue
    phones[first]!.word = spelling
    if (endsPhrase) pause(phraseLevel)
    else phones.at(-1)!.breakAfter ||= 1
  }
  pause(EDGE_LEVEL)
  return phones
}
