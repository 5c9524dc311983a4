// Runs in the workers.
import type { WordChoices } from '../../common/pronunciation.ts'
import { isEnding, isParticle, type Morpheme } from '../korean/analyser.ts'
import type { Exceptions } from '../korean/exceptions.ts'
import { loadFrontEnd, type SpokenWord } from '../korean/front-end.ts'
import type { KoreanSymbols } from '../korean/symbols.ts'
import { LONGEST_PIECE, writtenSyllables } from '../korean/written-word.ts'
import { asSpoken } from '../lexicon/pronouncer.ts'
import { betweenPauses, FUNCTION_FLAG, PAUSE_CODE, PhoneCodes, SENTENCE_MARK } from './phone-codes.ts'

/** A stretch for the rules to say, or a word that a dictionary has said. */
export type SentencePart = { text: string; exceptions?: Exceptions } | WordChoices

export interface Batch {
  symbols: KoreanSymbols
  sentences: SentencePart[][]
}

const isFunctionWord = (morpheme: Morpheme) => isParticle(morpheme) || isEnding(morpheme)

function codesOfWord(
  { spelling, morphemes, syllables, endsPhrase }: SpokenWord,
  codes: PhoneCodes,
): number[] {
  const hasAny = morphemes.some(isFunctionWord) && spelling.length <= LONGEST_PIECE
  const written = hasAny ? writtenSyllables(spelling, morphemes) : []
  const said = syllables.flatMap(({ phones }, at) => {
    // From the end, where the endings are, as a lexicon may say a stem in more or fewer syllables.
    const own = written.at(at - syllables.length)
    return phones.map((phone, place) => {
      // In 갈, which is 가 and ㄹ, only the last phone is the ending's.
      const morpheme = place === phones.length - 1 ? own?.tail : own?.head
      return codes.codeOf(phone) + (morpheme && isFunctionWord(morpheme) ? FUNCTION_FLAG : 0)
    })
  })
  return endsPhrase ? [...said, PAUSE_CODE] : said
}

/** Gives the codes of `SaidSentences`. A sentence of which any part cannot be read has none. */
export async function pronounceBatch({ symbols, sentences }: Batch): Promise<Uint8Array> {
  const [frontEnd, codes] = [await loadFrontEnd(), new PhoneCodes(symbols)]
  function codesOf(parts: SentencePart[]): number[] {
    const unread: string[] = []
    const onDropped = (run: string) => unread.push(run)
    const words = parts.flatMap((part) =>
      'text' in part
        ? frontEnd.pronounce(part.text, { symbols, exceptions: part.exceptions, onDropped })
        : asSpoken(part),
    )
    if (unread.length > 0 || words.some(({ syllables }) => syllables.length === 0)) return []
    return betweenPauses(words.flatMap((word) => codesOfWord(word, codes)))
  }
  return Uint8Array.from(sentences.flatMap((parts) => [...codesOf(parts), SENTENCE_MARK]))
}
